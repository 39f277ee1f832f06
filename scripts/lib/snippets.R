# Runs the R snippets of the README and the docs, and checks what they claim to print. The README's
# other snippets must stand word for word in an example, which the tests run.
blocks <- function(page, language) {
  lines <- readLines(page, encoding = "UTF-8")
  fences <- matrix(grep("^```", lines), nrow = 2)
  wanted <- fences[, lines[fences[1, ]] == paste0("```", language), drop = FALSE]
  lapply(seq_len(ncol(wanted)), function(i) lines[(wanted[1, i] + 1):(wanted[2, i] - 1)])
}

expect_lines <- function(wanted, lines, where) {
  absent <- setdiff(trimws(wanted), c("", trimws(lines)))
  if (length(absent) > 0) {
    stop("Not found in ", where, ":\n", paste(absent, collapse = "\n"), call. = FALSE)
  }
}

grDevices::pdf(NULL)
for (page in c("README.md", list.files("docs", "[.]md$", full.names = TRUE))) {
  session <- new.env()
  for (code in blocks(page, "r")) {
    printed <- capture.output(invisible(source(exprs = parse(text = code), local = session, print.eval = TRUE)))
    expect_lines(sub("^#>", "", grep("^#>", code, value = TRUE)), printed, paste("the output of", page))
  }
}

for (language in c("java", "scala", "kotlin")) {
  code <- unlist(blocks("README.md", language))
  stopifnot(length(code) > 0)
  sources <- list.files("examples", "[.](java|scala|kt)$", full.names = TRUE, recursive = TRUE)
  expect_lines(code, unlist(lapply(sources, readLines)), "examples/")
}
expect_lines(
  unlist(blocks("docs/java.md", "java")), readLines("examples/java/src/main/java/example/Tour.java"), "the Java example"
)
