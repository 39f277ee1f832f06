paired <- t.test(sleep$extra[1:10], sleep$extra[11:20], paired = TRUE)
cars <- transform(mtcars, am = factor(am), cyl = factor(cyl))
jzs_of <- function(comparison) comparison$bf10[comparison$method %in% "JZS"]

test_that("every source takes every prior", {
  test <- oneway.test(weight ~ group, PlantGrowth, var.equal = TRUE)
  f <- test$statistic[[1]]
  expected <- c(
    pbf_f(f, 2, 27, 0), bf_jzs_f(f, 2, 27, "wide"), bf_hyper_g(f, 2, 27), bf_zellner(f, 2, 27), bf_bic(f, 2, 27)
  )
  priors <- c("pearson(0)", "jzs(wide)", "hyper-g(3)", "zellner", "bic")
  sources <- list(
    test, lm(weight ~ group, PlantGrowth), sprintf("F(2, 27) = %.12f", f), data.frame(F = f, df1 = 2, df2 = 27),
    pbf(test)
  )
  for (source in sources) {
    expect_equal(pbf(source, prior = priors)$bf10, expected)
  }
  result <- pbf(weight ~ group, PlantGrowth, prior = priors)
  expect_identical(as.list(result)[c("prior", "alpha")], list(prior = priors, alpha = c(0, NA, NA, NA, NA)))
  expect_identical(tidy(result)$method[2], "JZS Bayes factor")
  expect_match(pbf_report(result)[2], "(JZS prior, rscale = 0.707).", fixed = TRUE)
  expect_output(print(result[5, ]), "BIC Bayes factor \\(n = 30\\)")
  expect_identical(pbf_scan("So t(28) = 2.20.", prior = "jzs")$bf10, bf_jzs_t(2.2, 15, 15))
  expect_identical(pbf_scan("t(28) = 2.20", prior = 0.3), pbf_scan("t(28) = 2.20", prior_h1 = 0.3))
})

test_that("constructors write the spelling, and a wrong one is an error", {
  expect_identical(prior_jzs(c(0.5, NA)), c("jzs(0.5)", NA))
  expect_identical(
    prior_t(0.35, 0.102, c(3, 1, Inf)), c("t(0.35, 0.102, 3)", "cauchy(0.35, 0.102)", "normal(0.35, 0.102)")
  )
  expect_identical(c(prior_pearson(), prior_jzs(), prior_correlation()), c("pearson", "jzs", "correlation"))
  expect_error(pbf(4, 2, 15, prior = "jsz"), "jzs\\(wide\\).*hyper-g", class = "pbfj_error")
  expect_error(pbf(4, 2, 15, prior = "jzs", alpha = 0), "Give one of them")
  expect_error(pbf(4, 2, 15, prior = 0.3), "prior_h1")
  expect_error(prior_normal(0, -1), "scale = -1")
  expect_silent(expect_identical(is.na(pbf(4, 2, 15, prior = c("jzs", NA))$bf10), c(FALSE, TRUE)))
  expect_warning(mixed <- pbf(c("t(9) = 2", "r(41) = .30"), prior = "correlation"), "does not apply")
  expect_identical(is.na(mixed$bf10), c(TRUE, FALSE))
})

test_that("a result carries its design, or names what was assumed", {
  expect_equal(jzs_of(pbf_compare(pbf(paired))), 17.2589, tolerance = 1e-5)
  expect_identical(
    as.list(pbf(paired, prior = "jzs"))[c("type", "n1", "note")], list(type = "paired", n1 = 10, note = NA_character_)
  )
  data <- data.frame(v = c(6.1, 7.3, 8.2, 7.8, 6.9, 5 + sin(1:95)), g = rep(c("a", "b"), c(5, 95)))
  t <- t.test(v ~ g, data, var.equal = TRUE)$statistic[[1]]
  results <- list(
    pbf(v ~ g, data), pbf(lm(v ~ g, data)), pbf(summary(lm(v ~ g, data)))[2, ], pbf(t = t, n1 = 5, n2 = 95)
  )
  for (result in results) {
    expect_equal(jzs_of(pbf_compare(result)), bf_jzs_t(t, 5, 95))
  }
  expect_identical(pbf(t = 2.3, n1 = 20, prior = "jzs")$bf10, bf_jzs_t(2.3, 20))
  expect_identical(pbf("t(19) = 2.3", type = "paired", prior = "jzs")$bf10, bf_jzs_t(2.3, 20))
  expect_notes(pbf(t = 2.3, df = 38, prior = "jzs"), "assumed two independent groups of 20")
  expect_notes(pbf(weight ~ feed, chickwts, prior = "jzs"), "assumed a balanced")
  expect_identical(pbf(pbf(t = 2.3, df = 38, prior = "jzs"), prior = "pearson"), pbf(t = 2.3, df = 38))
  expect_warning(pbf(t = 2.3, df = 38, n1 = 10, n2 = 10), "do not fit")
  expect_warning(pbf("F(2, 15) = 7", type = "paired"), "does not fit")
  expect_error(pbf(paired, type = "two.sample"), "contradicts")
  expect_silent(expect_identical(pbf(t = 2, n1 = 9, n2 = NA)$bf10, NA_real_))
})

test_that("every caveat reaches the report and the comparison from its column", {
  noted <- list(
    "1[.]25" = pbf(t.test(sleep$extra, mu = 1.25)), sequential = pbf(mpg ~ am * cyl, cars)[1, ],
    "response hp" = pbf(cbind(mpg, hp) ~ cyl, cars)[2, ],
    "stratum block" = pbf(yield ~ N + Error(block), npk[-1, ])[1, ],
    "left out: a;b|c%3B" = pbf(
      weight ~ factor(group, labels = c("x", "y", "a;b|c%3B"), levels = levels(group)), PlantGrowth[1:20, ]
    )
  )
  for (pattern in names(noted)) {
    result <- noted[[pattern]]
    result$note <- NA
    expect_match(c(pbf_report(result), pbf_compare(result)$note), sub("|", "[|]", pattern, fixed = TRUE))
  }
  expect_match(pbf_report(pbf(r = 0.3, n = 43)), "r(41) = .30", fixed = TRUE)
})

varied <- function() {
  suppressWarnings(rbind(
    pbf(paired, prior = "jzs", scale = "kass-raftery", prior_h1 = 0.2), pbf(mpg ~ am * cyl, cars), pbf(-1, 2, 15),
    pbf(c("Welch's t(28) = 2.20, p = .36", "F(1, 38) < 1", "F(2) = 3", "X2(2, N = 170) = 9.10", "z = 2.40")),
    pbf(t = 0.4, n1 = 200, n2 = 180, prior = "t(0.35, 0.102, 3)", null = c(-Inf, -0.1), alternative = "greater"),
    pbf(estimate = -0.22, se = 0.09, prior = "normal(0, 0.35)")
  ))
}

test_that("a result is as good after write.csv() and read.csv()", {
  path <- withr::local_tempfile()
  for (result in list(varied(), pbf(f = c(4, 5), df1 = 1, df2 = 30))) {
    for (style in list(list(row.names = FALSE), list(na = ""))) {
      do.call(write.csv, c(list(result, path), style))
      back <- read.csv(path, stringsAsFactors = is.null(style$na))
      expect_identical(pbf_report(back), pbf_report(result))
      expect_equal(pbf_compare(back), pbf_compare(result))
      expect_equal(suppressWarnings(pbf(back, keep = FALSE)), result, ignore_attr = TRUE)
    }
  }
})

test_that("results saved in the second format open whole", {
  saved <- readRDS(test_path("fixtures", "results-0.2.0.rds"))
  expect_identical(pbf_report(saved$results), saved$sentences)
  expect_equal(suppressWarnings(pbf(saved$results)), saved$results, tolerance = 1e-8)
})

test_that("results saved in the third format open whole", {
  saved <- readRDS(test_path("fixtures", "results-0.3.0.rds"))
  # A note is worded anew, and that release gave a third digit in this one.
  reworded <- function(words) sub("3.07", "3.1", words, fixed = TRUE)
  expected <- saved$results
  expected$wide[c("note", "caveats")] <- lapply(expected$wide[c("note", "caveats")], reworded)
  saved$sentences$wide <- reworded(saved$sentences$wide)
  expect_identical(lapply(saved$results, pbf_report), saved$sentences)
  expect_equal(lapply(saved$results, pbf), expected, tolerance = 1e-8)
  expect_identical(pbf_report(saved$combined), saved$combined_sentence)
})

test_that("results of 0.1.0 are migrated, alone or among newer ones", {
  saved <- readRDS(test_path("fixtures", "results-0.1.0.rds"))
  for (old in saved) {
    expect_equal(as.list(pbf(old))[names(old)], as.list(old))
  }
  expect_identical(pbf(saved$caveats)$caveats[c(1, 4)], c("welch", "fractional_df"))
  now <- pbf(t.test(sleep$extra, mu = 0.25), scale = "kass-raftery", prior_h1 = 0.2)
  old <- now[1:14]
  expect_equal(as.list(pbf(old))[c("caveats", "prior_h1", "scale")], as.list(now)[c("caveats", "prior_h1", "scale")])
  expect_identical(pbf_report(rbind(now, old)), rep(pbf_report(now), 2))
  expect_identical(pbf(cbind(old, type = "pilot"))$type_own, "pilot")
})

test_that("robustness is one test under a list of priors", {
  check <- pbf_robustness(pbf(t = 2.3, n1 = 20, n2 = 22, prior = "jzs", alternative = "greater"))
  expect_identical(check$bf10, bf_jzs_t(2.3, 20, 22, check$width, "greater"))
  expect_identical(check$width[check$chosen], sqrt(0.5))
  best <- optimize(function(r) bf_jzs_t(2.3, 20, 22, r, "greater"), c(0.01, 1.5), maximum = TRUE, tol = 1e-8)
  expect_equal(check$bf10[check$maximum], best$objective)
  expect_output(print(check), "chosen")
  expect_warning(pbf_robustness("F(2, 15) = 7", prior = "bic"), "no width")
})

test_that("plots and comparisons keep the scale, the priors and the caveats", {
  result <- pbf(f = 9.9, df1 = 1, df2 = 30, scale = "kass-raftery")
  expect_match(pbf_compare(result)$evidence[1], "positive")
  expect_match(pbf_compare(result, scale = "jeffreys")$evidence[1], "moderate")
  skip_if_not_installed("ggplot2")
  expect_draws(plot(result), "positive")
  rows <- grep("t(30)", drawn_words(plot(pbf(t = 2.2, df = 30, alpha = c(-0.5, 0)))), fixed = TRUE, value = TRUE)
  expect_length(unique(rows), 2)
  expect_match(plot(pbf(t.test(sleep$extra, mu = 1.25), prior = "jzs"))$labels$caption, "1.25")
  expect_match(plot(pbf(mpg ~ am * cyl, cars))$labels$caption, "sequential")
  expect_draws(plot(varied()), "Bayes factor")
  expect_draws(plot(pbf(4, 2, 15, prior = "bic")), "BIC")
  expect_draws(plot(pbf(4, 2, 15, prior = "zellner")), "(?i)zellner")
  expect_draws(plot(pbf_robustness(pbf(1:2, 2, 15))), "F\\(2, 15\\) = 1.*F\\(2, 15\\) = 2")
})
