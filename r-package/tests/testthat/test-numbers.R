test_that("the paper's examples are reproduced by every route", {
  expect_equal(pbf_ss(84, 88, 2, 15, alpha = c(0, -0.5)), c(10.39289, 7.26489), tolerance = 1e-6)
  expect_equal(pbf_f(7.16, 2, 15, alpha = c(0, -0.5)), c(10.39708, 7.26805), tolerance = 1e-6)
  result <- pbf(f = 7.16, df1 = 2, df2 = 15)
  expect_identical(pbf(7.16, 2, 15), result)
  expect_identical(pbf(F = 7.16, 2L, df2 = 15L), result)
  expect_identical(pbf(data.frame(F = 7.16, df1 = 2, df2 = 15, other = "a")), result)
  expect_identical(pbf(7.16, 2, 15, 0, 0.2), pbf(7.16, 2, 15, alpha = 0, prior_h1 = 0.2))
  expect_identical(result$bf10, pbf_f(7.16, 2, 15))
  expect_equal(result$p_value, pf(7.16, 2, 15, lower.tail = FALSE))
  expect_equal(pbf(ss_effect = 84, ss_error = 88, df1 = 2, df2 = 15)$bf10, pbf_r2(84 / 172, 18, 2))
  expect_equal(pbf(r2 = 0.09, n = 43, predictors = 1)$bf10, pbf_r(0.3, 43))
  expect_identical(pbf(r = 0.3, n = 43, alternative = "less")$bf10, pbf_r(0.3, 43, alternative = "less"))
})

test_that("prior odds and scales change only the posterior and the words", {
  result <- pbf(7.16, 2, 15, prior_h1 = 0.2, scale = "kass-raftery")
  expect_equal(result$post_h1, 7.26805 / (7.26805 + 4), tolerance = 1e-6)
  expect_identical(result$evidence, "positive evidence for H1")
  expect_match(pbf_report(result), "positive evidence")
  expect_warning(bad <- pbf(7.16, 2, 15, prior_h1 = 2), "prior_h1 = 2")
  expect_identical(bad$post_h1, NA_real_)
})

test_that("missing values give NA silently", {
  for (missing in list(NA, NaN, NA_integer_, NA_real_)) {
    expect_silent(expect_identical(pbf_f(missing, 2, 15), NA_real_))
    expect_silent(expect_identical(pbf_t(2, 9, alpha = missing), NA_real_))
    expect_silent(expect_identical(pbf(7, missing, 15)$bf10, NA_real_))
    expect_silent(expect_identical(bf_jzs_t(2, 9, missing), NA_real_))
  }
  expect_silent(expect_identical(pbf(NA)$bf10, NA_real_))
})

test_that("integers are numbers, and the caller's vectors stay as they were", {
  f <- c(a = 7.16, b = 2, c = 3)
  expect_silent(values <- pbf_f(f, c(2L, NA, 3L), 15L))
  expect_identical(values, pbf_f(c(7.16, 2, 3), c(2, NA, 3), 15))
  expect_identical(f, c(a = 7.16, b = 2, c = 3))
  expect_error(pbf_f(f, factor(1:3), 15L), "`df1` must be numeric")
})

test_that("rows out of domain give NA and one warning", {
  f <- c(1, -1, NA, 2, 3)
  df2 <- c(15, 15, 15, 1, 15)
  message <- "2 of 5 rows gave NA. The first is row 2: f = -1"
  expect_match(capture_warnings(values <- pbf_f(f, 2, df2)), message, all = TRUE)
  expect_length(capture_warnings(result <- pbf(f, 2, df2)), 1)
  expect_identical(is.na(values), c(FALSE, TRUE, TRUE, TRUE, FALSE))
  expect_identical(result$bf10, values)
  expect_identical(result$statistic, f)
  expect_match(result$note[4], "df2 = 1 is too small")
  expect_warning(result <- pbf("t(9) = 2", alpha = c(-5, NA)), "1 of 2 rows")
  expect_identical(as.list(result)[c("statistic", "alpha")], list(statistic = c(2, 2), alpha = c(-5, NA)))
})

test_that("rows are counted across pieces", {
  f <- rep(2, 2^20 + 5)
  f[2^20 + 2:3] <- -1
  expect_warning(values <- pbf_f(f, 2L, 15), "2 of 1048581 rows gave NA. The first is row 1048578")
  expect_identical(values[c(1, length(f))], rep(pbf_f(2, 2, 15), 2))
  expect_identical(pbf(seq_len(20001), 2, 15)$bf10, pbf_f(seq_len(20001), 2, 15))
})

test_that("empty input gives empty output", {
  expect_identical(pbf_f(numeric(), 2, 15), numeric())
  expect_identical(pbf(numeric(), 2, 15), pbf(1, 2, 15)[0, ])
  expect_identical(pbf(character()), pbf("t(9) = 1")[0, ])
  expect_identical(pbf_report(pbf(character())), character())
  expect_identical(nrow(pbf_posterior(pbf(character()))), 0L)
  expect_identical(nrow(pbf_compare(pbf(character()))), 0L)
})

test_that("wrong types, lengths and names are errors", {
  expect_error(pbf_f("7,16", 2, 15), "`f` must be numeric, not character \\(\"7,16\"\\)")
  expect_error(pbf("7,16", df1 = 2, df2 = 15), "`f` must be numeric")
  expect_error(pbf(factor(7), 2, 15), "not factor")
  expect_error(pbf_f(7, TRUE, 15), "`df1` must be numeric")
  expect_error(pbf_f(NULL, 2, 15), "not NULL")
  expect_error(pbf_f(1:2, 1:3, 15), "`f` has 2, `df1` has 3")
  expect_error(pbf(t = 1:2, df = 9, alpha = c(0, 0, 0)), "`t` has 2, `alpha` has 3")
  expect_error(pbf_f(7, 2, 15, log = NA), "`log` must be TRUE or FALSE")
  expect_error(pbf(7, 2, 15, alhpa = 0), "Unknown argument `alhpa`")
  expect_error(pbf("t(9) = 2", alph = 0), "Unknown argument `alph`")
  expect_error(pbf(t = 2, df = 9, df2 = 9), "one of these sets")
  expect_error(pbf(f = 2, F = 3, df1 = 1, df2 = 9), "one of these sets")
  expect_error(pbf(data.frame(f = 4, df1 = 1, df2 = 9, t = 2, df = 9)), "one of these sets")
  expect_error(pbf_t(2, 9, alternative = "up"), "one of \"two.sided\"")
  expect_error(pbf(7, 2, 15, alternative = "less"), "F test has no direction", class = "pbfj_error")
  expect_error(pbf("F(2, 15) = 7", alternative = "less"), "F test has no direction")
})

test_that("directions average to the two-sided factor", {
  withr::local_seed(1)
  t <- rnorm(200, sd = 3)
  df <- runif(200, 3, 200)
  expect_equal((pbf_t(t, df, alternative = "greater") + pbf_t(t, df, alternative = "less")) / 2, pbf_t(t, df))
  expect_true(all(pbf_t(abs(t), df, alternative = "less") < 1))
})

test_that("a long table, whose columns take another way, has the rows of a short one", {
  f <- c(seq(0.01, 12, length.out = 12000), 7.16)
  ends <- c(1, 6000, 12000, 12001)
  for (last in c(7.16, -1, NA, NaN)) {
    f[12001] <- last
    long <- suppressWarnings(pbf(f, 6, 228L + seq_along(f) %% 2L))
    short <- suppressWarnings(pbf(f[ends], 6, 228 + ends %% 2))
    expect_identical(as.list(long[ends, ]), as.list(short))
  }
})
