# The Java virtual machine: starting it, and calling it without its traps.

jvm <- new.env(parent = emptyenv())

.onLoad <- function(libname, pkgname) {
  jvm$loaded_in <- Sys.getpid()
  jvm$held <- 0
}

start_jvm <- function() {
  if (identical(jvm$started_in, Sys.getpid())) {
    return(invisible())
  }
  if (jvm_is_inherited()) {
    fail(
      "Java cannot run in a forked child (as of mclapply) once its parent has started it. ",
      "Pass whole vectors in one call, or use parallel::makeCluster() or future::multisession."
    )
  }
  rJava::.jinit(parameters = jvm_parameters())
  check_java_version(rJava::.jcall("java/lang/System", "S", "getProperty", "java.specification.version"))
  rJava::.jaddClassPath(system.file("java", "pbfj.jar", package = "pbfj", mustWork = TRUE))
  jvm$started_in <- Sys.getpid()
}

# Fresh memory costs more than the Bayes factors in it, so a small heap that is kept and reused is faster, and
# so are large pages. A user's own parameters stand alone.
jvm_parameters <- function() {
  given <- getOption("java.parameters")
  if (!identical(given, "-Xmx512m")) {
    return(given)
  }
  pages <- "/sys/kernel/mm/transparent_hugepage/enabled"
  on_request <- file.access(pages, 4) == 0 && any(grepl("[madvise]", readLines(pages), fixed = TRUE))
  c(given, "-Xms64m", "-XX:MaxHeapFreeRatio=100", if (on_request) "-XX:+UseTransparentHugePages")
}

# A fork keeps the JVM's memory but only one thread, which gives it away even if another package
# started the JVM and the child is the first to load this one.
jvm_is_inherited <- function() {
  rJava::.jniInitialized &&
    (jvm$loaded_in != Sys.getpid() || length(list.files("/proc/self/task")) == 1)
}

check_java_version <- function(version) {
  if (as.numeric(sub("^1[.]", "", version)) < 17) {
    fail(
      "pbfj needs Java 17 or later, but R is using Java ", version, ". ",
      "Install a newer one, run `R CMD javareconf` (on Windows, set JAVA_HOME) and restart R."
    )
  }
}

call_java <- function(target, returns, method, ...) {
  start_jvm()
  tryCatch(
    rJava::.jcall(target, returns, method, ...),
    OutOfMemoryError = function(error) {
      fail("Java ran out of memory. Split the input, or set options(java.parameters = \"-Xmx2g\") in a new session.")
    },
    Throwable = function(error) fail(sub("^[A-Za-z.$]+: ", "", conditionMessage(error)))
  )
}

# Ctrl-C waits for Java to return, so long work is cut into pieces. These are their rows.
pieces <- function(rows, size) {
  lapply(seq(0, max(0, rows - 1), by = size), function(done) {
    if (rows == 0) integer() else (done + 1):min(rows, done + size)
  })
}

rows_of <- function(columns, piece, rows) {
  if (length(piece) == rows) {
    return(columns)
  }
  lapply(columns, function(column) if (length(column) == 1) column else column[piece])
}

# Java's arrays live until R collects its small references to them, and R sees no need to hurry.
after_piece <- function(bytes) {
  jvm$held <- jvm$held + bytes
  if (jvm$held > 2^26) {
    jvm$held <- 0
    gc(full = FALSE)
  }
  Sys.sleep(0) # lets a pending interrupt through
}
