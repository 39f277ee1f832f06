test_that("the other methods give the paper's values", {
  expect_equal(1 / bf_bic(42 / (88 / 15), 2, 15), 0.04324, tolerance = 2e-4)
  expect_equal(1 / bf_bic(1.336, 1, 22, repeated = TRUE), 2.435, tolerance = 2e-4)
  expect_equal(bf_sellke(c(0.0066, 0.5)), c(11.10, 1), tolerance = 2e-4)
  expect_equal(round(bf_gonen(3, 10, 10, 10^(0:4)), 2), c(8.99, 6.01, 2.08, 0.67, 0.21))
  expect_equal(bf_zellner(9, 1, 18, g = 5), bf_gonen(3, 10, 10, 1))
  expect_identical(bf_zellner(2, 2L, .Machine$integer.max), bf_zellner(2, 2, 2^31 - 1, g = 2^31 + 2))
  expect_equal(bf_gds(7.16, 2, 15, -0.5, 6, 6), pbf_f(7.16, 2, 15), tolerance = 1e-9)
  expect_warning(bf_gds(1, 1, 9, 1, -1 + 1e-14, 1), "did not converge")
})

test_that("named scales are those of BayesFactor", {
  skip_if_not_installed("BayesFactor")
  for (scale in c("medium", "wide", "ultrawide")) {
    theirs <- c(
      BayesFactor::ttest.tstat(2.5, 20, 25, rscale = scale)$bf,
      BayesFactor::oneWayAOV.Fstat(7.16, 6, 3, rscale = scale)$bf,
      BayesFactor::linearReg.R2stat(100, 3, 0.2, rscale = scale)$bf
    )
    ours <- c(bf_jzs_t(2.5, 20, 25, scale), bf_jzs_f(7.16, 2, 15, scale), bf_jzs_r2(0.2, 100, 3, scale))
    expect_equal(log(ours), theirs, tolerance = 1e-5)
  }
})

test_that("Pearson VI is a scaled F distribution", {
  x <- c(0, 0.01, 1, 50, 1e8)
  scale <- 6 * 0.5 / 7
  expect_equal(dpearson6(x, -0.5, 6, 6), df(x * scale, 14, 1) * scale)
  tails <- pf(x * scale, 14, 1, lower.tail = FALSE, log.p = TRUE)
  expect_equal(ppearson6(x, -0.5, 6, 6, lower.tail = FALSE, log.p = TRUE), tails)
  expect_equal(qpearson6(tails, -0.5, 6, 6, lower.tail = FALSE, log.p = TRUE), x)
  expect_warning(qpearson6(2, 0, 0, 1), "p = 2")
  draws <- withr::with_seed(1, rpearson6(2000, -0.5, 6, 6))
  expect_identical(draws, withr::with_seed(1, rpearson6(2000, -0.5, 6, 6)))
  expect_gt(ks.test(draws * scale, "pf", 14, 1)$p.value, 0.001)
})

test_that("a comparison takes the design or says what it assumed", {
  jzs <- function(comparison) comparison[comparison$method %in% "JZS", ]
  result <- pbf(t = 2.5, df = 43)
  expect_match(jzs(pbf_compare(result))$note, "assumed two independent groups")
  expect_identical(jzs(pbf_compare(result, 20, 25))$bf10, bf_jzs_t(2.5, 20, 25))
  expect_identical(jzs(pbf_compare(result, n1 = 44))$bf10, bf_jzs_t(2.5, 44))
  expect_warning(pbf_compare(result, 20, 20), "do not fit")
  test <- t.test(sleep$extra)
  expect_identical(jzs(pbf_compare(test))$bf10, bf_jzs_t(test$statistic, 20))
  expect_equal(jzs(pbf_compare(pbf(r2 = 0.2, n = 99, predictors = 3), type = "regression"))$bf10, bf_jzs_r2(0.2, 99, 3))
  expect_output(print(pbf_compare("F(2, 15) = 7.16")), "BIC +n = 18 +23.14")
  expect_identical(pbf_compare("F(1, 38) < 1")$bf10, NA_real_)
})
