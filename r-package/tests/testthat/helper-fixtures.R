data_file <- function(variable, name) {
  folder <- Sys.getenv(variable)
  testthat::skip_if(folder == "", paste(variable, "is not set"))
  file.path(folder, name)
}

project_file <- function(...) {
  data_file("PBFJ_ROOT", file.path(...))
}

reference <- function(name) {
  utils::read.csv(project_file("reference", name))
}

published_results <- function() {
  utils::read.csv(data_file("PBFJ_EXTERNAL_DATA", "published_results.csv"), encoding = "UTF-8")
}

expect_within <- function(actual, expected, budget, scale = 1) {
  testthat::expect_gt(length(expected), 0)
  testthat::expect_length(actual, length(expected))
  testthat::expect_lte(max(abs(actual - expected) / pmax(1, abs(expected), scale)), budget)
}

# The result holds these tests, and the Bayes factor of each.
expect_tests <- function(result, statistic, df1, df2) {
  tests <- data.frame(statistic = unname(statistic), df1 = unname(df1), df2 = unname(df2))
  testthat::expect_s3_class(result, "pbf")
  testthat::expect_equal(as.data.frame(result)[names(tests)], tests, tolerance = 1e-10)
  f <- ifelse(result$test == "t", tests$statistic^2, tests$statistic)
  testthat::expect_equal(result$bf10, pbf_f(f, tests$df1, tests$df2), tolerance = 1e-10)
}

expect_notes <- function(result, pattern) {
  testthat::expect_match(result$note, pattern)
  testthat::expect_match(pbf_report(result), pattern)
}

# Where a file's bytes, or its lines, were written for the rest of the test.
local_file_with <- function(content, extension, env = parent.frame()) {
  path <- withr::local_tempfile(fileext = extension, .local_envir = env)
  writeBin(if (is.raw(content)) content else charToRaw(enc2utf8(paste0(content, "\n", collapse = ""))), path)
  path
}

# What a new R session prints for this code.
in_new_session <- function(code) {
  script <- withr::local_tempfile(fileext = ".R")
  writeLines(deparse(substitute(code)), script)
  withr::local_envvar(R_LIBS = paste(.libPaths(), collapse = .Platform$path.sep), R_TESTS = "")
  output <- system2(file.path(R.home("bin"), "Rscript"), shQuote(script), stdout = TRUE, stderr = TRUE, timeout = 200)
  paste(output, collapse = "\n")
}
