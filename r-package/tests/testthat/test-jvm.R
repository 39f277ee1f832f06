test_that("loading the package starts no JVM and sets no option", {
  expect_match(in_new_session({
    library(pbfj)
    cat("rJava" %in% loadedNamespaces(), is.null(getOption("java.parameters")))
  }), "FALSE TRUE")
})

test_that("an old Java is refused before any class is loaded", {
  expect_error(check_java_version("1.8"), "needs Java 17")
  expect_match(in_new_session({
    rJava::.jinit()
    rJava::.jcall("java/lang/System", "S", "setProperty", "java.specification.version", "11")
    tryCatch(pbfj::pbf_f(7, 2, 15), error = function(error) cat(conditionMessage(error)))
    cat(" On the class path:", any(grepl("pbfj.jar", rJava::.jclassPath())))
  }), "using Java 11.*javareconf.*On the class path: FALSE")
})

test_that("a forked child stops with the way out, whoever started Java", {
  skip_on_os(c("windows", "mac"))
  expect_match(in_new_session({
    child <- function() parallel::mccollect(parallel::mcparallel(try(pbfj::pbf_f(7.16, 2, 15), silent = TRUE)))[[1]]
    cat("before:", child(), "\n")
    rJava::.jinit()
    cat("other package:", child())
    pbfj::pbf_f(1, 2, 15)
    cat("this package:", child())
  }), "before: 7.268.*other package: .*makeCluster.*this package: .*makeCluster")
})

test_that("50,000,000 rows fit the default heap, and an interrupt stops them", {
  skip_on_cran()
  skip_on_os("windows")
  expect_match(in_new_session({
    f <- rep(7.16, 5e7)
    cat("last:", pbfj::pbf_f(f, f, f * 3)[5e7] == pbfj::pbf_f(7.16, 7.16, 7.16 * 3), "\n")
    # The signal is sent from inside the first piece, so that nothing depends on timing.
    done <- 0
    suppressMessages(trace("add_refusals", where = asNamespace("pbfj"), print = FALSE, function() {
      done <<- done + 1
      if (done == 1) tools::pskill(Sys.getpid(), tools::SIGINT)
    }))
    tryCatch(pbfj::pbf_f(f, 2, 15), interrupt = function(signal) cat("stopped after piece", done, "\n"))
    cat("then:", pbfj::pbf_f(7.16, 2, 15))
  }), "last: TRUE.*stopped after piece 1 .*then: 7.268")
})

test_that("one row, which takes a shorter way, gives the bits and the warning of many", {
  calls <- list(
    function(x) pbf_f(x, 2L, 15L), function(x) pbf_t(x, 30, alternative = "less", log = TRUE),
    function(x) bf_bic(x, 2, 16, repeated = TRUE), function(x) bf_jzs_t(x, 20, 22, alternative = "greater")
  )
  for (call in calls) {
    expect_identical(c(call(2.5), call(NA), call(0)), call(c(2.5, NA, 0)))
  }
  expect_warning(expect_identical(pbf_f(-1, 2, 15), NA_real_), "f = -1")
})
