three <- c(pbf_t(2.5, 28), pbf_f(4, 2, 30), pbf_r(-0.3, 50))

test_that("rows of every kind mix, in wide form, long form or text", {
  sheets <- list(
    data.frame(t = c(2.5, NA, NA), F = c(NA, 4, NA), r = c(NA, NA, -0.3), df1 = c(NA, 2, NA), df2 = c(28, 30, 48)),
    data.frame(
      `t value` = c("2,5", "", "n/a"), `F-Value` = c(NA, "4", NA), R = c(NA, NA, "\u2212,30"),
      `DF` = c("28", "2; 30", ""),
      ` N ` = c(30, 33, 50), check.names = FALSE
    ),
    data.frame(
      Test = c("t-test", "F", "correlation"), value = c(2.5, 4, -0.3), df1 = c(28, 2, NA), df2 = c(NA, 30, 48)
    ),
    data.frame(statistic = factor(c("t", "F", "r")), value = c(2.5, 4, -0.3), df1 = c(1, 2, 1), df2 = c(28, 30, 48)),
    data.frame(Result = c("t(28) = 2.5", "F(2, 30) = 4", NA), r = c(NA, NA, -0.3), n = 50)
  )
  for (sheet in sheets) {
    expect_silent(expect_equal(pbf(sheet)$bf10, three))
  }
})

test_that("a row that is labelled as another test is refused", {
  for (header in c("test", "type", "Method", "Correlation type", "analysis")) {
    sheet <- data.frame(r = -0.3, n = 50, label = c("Spearman's rho", "Pearson", "Kendall", NA))
    names(sheet)[3] <- header
    expect_warning(result <- pbf(sheet), "2 of 4 rows.*\"spearman\" marks another test")
    expect_equal(result$bf10, c(NA, three[3], NA, three[3]))
  }
  long <- data.frame(test = c("t", "t", "F"), value = 2.5, df = c("28", "28", "2, 30"))
  long$method <- c("survey", "Wilcoxon", "PERMANOVA")
  expect_warning(expect_equal(pbf(long)$bf10, c(three[1], NA, NA)), "2 of 3 rows")
  expect_silent(pbf(data.frame(author = "Kendall", r = -0.3, n = 50)))
})

test_that("a cell that cannot be read costs its own row", {
  sheet <- data.frame(t = c("2.5", "two", "2,417", "< 1", NA, "3", "3"), df = c(28, 28, 28, 28, 28, -1, NA))
  expect_warning(result <- pbf(sheet), "3 of 7 rows")
  expect_identical(result$bf10, c(three[1], rep(NA, 6)))
  expect_match(result$note[2], "t = \"two\" cannot be read")
  expect_match(result$note[3], "may be 2.417 or 2417")
  expect_identical(c(result$bf10_high[4], result$statistic[6:7]), c(pbf_t(1, 28), 3, 3))
  expect_identical(pbf(data.frame(t = c("2,5", "2,417"), df = 28))$statistic, c(2.5, 2.417))
  expect_warning(pbf(data.frame(t = 2, F = c(NA, 5), df = 9, df1 = 1, df2 = 9)), "both f and t")
  expect_warning(pbf(data.frame(test = c("t", "U"), value = 2, df = 9)), "must be t, F, r")
  expect_warning(pbf(data.frame(t = 2, n = 30)), "does not settle")
  expect_warning(pbf(data.frame(t = 2, df = 9, alternative = c("less", "up"))), "Row 2")
})

test_that("a column with another meaning is not used", {
  sheet <- data.frame(t = c(2.5, NA), df = 28, r = 0.4, type = "RCT", prior = 0.3, test = "Stroop", note = "mine")
  expect_identical(pbf(sheet)$bf10, c(three[1], NA))
  expect_identical(pbf(data.frame(r = c(-0.3, NA), n = 50, z = c(-0.31, 0.2)))$bf10, c(three[3], NA))
  others <- list(r = 0.4, N = 30, M = 1, Mean = 2, test = "t", value = 55, Result = "sig", Alternative = "Drug B")
  expect_identical(pbf(data.frame(t = 2.5, df = 28, others))$bf10, three[1])
  expect_identical(pbf(data.frame(text = "t(28) = 2.5", r = 0.4, df = 28))$bf10, three[1])
  expect_identical(pbf(data.frame(mean = 1:3, sd = 1, n = 9, t = 1:3, result = "ok"))$statistic, 9)
  kept <- pbf(cbind(study = c("A", "B"), sheet), keep = TRUE)
  expect_identical(
    as.list(kept)[c("study", "note_own", "type_own")],
    list(study = c("A", "B"), note_own = sheet$note, type_own = sheet$type)
  )
  expect_identical(pbf_report(kept), pbf_report(pbf(sheet)))
  expect_notes(pbf(data.frame(mean = 1:3, sd = 1, n = 9)), "taken as independent groups")
  skip_if_not_installed("psych")
  expect_error(pbf(psych::describe(iris[1:4])), "holds no test")
})

test_that("a sheet's design and hypotheses are used, and arguments replace them", {
  sheet <- data.frame(t = 2.5, n1 = 20, n2 = c(25, NA), prior = c("jzs", ""), alternative = c("Greater", NA))
  expect_identical(pbf(sheet)$bf10, c(bf_jzs_t(2.5, 20, 25, alternative = "greater"), pbf_t(2.5, 19)))
  expect_identical(pbf(sheet, alpha = 0, alternative = "two.sided")$bf10, pbf_t(2.5, c(43, 19), 0))
  expect_identical(pbf(data.frame(t = 2.5, N = 20, design = "Paired samples"), prior = "jzs")$bf10, bf_jzs_t(2.5, 20))
  misfit <- data.frame(t = 2.5, df = 28, n1 = 20, n2 = 20)
  expect_identical(pbf(misfit)$bf10, three[1])
  expect_warning(pbf(misfit, prior = "jzs"), "do not fit")
  expect_identical(nrow(pbf(sheet[0, ])), 0L)
})
