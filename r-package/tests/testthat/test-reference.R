test_that("Pearson Bayes factors are within budget", {
  rows <- reference("pearson_f.csv")
  actual <- pbf_f(rows$f, rows$df1, rows$df2, rows$alpha, log = TRUE)
  expect_within(actual, rows$log_bf10, 1e-13, rows$df1)
  expect_identical(pbf(rows)$log_bf10, actual)

  for (side in split(reference("pearson_t.csv"), ~alternative)) {
    actual <- pbf_t(side$t, side$df, side$alpha, side$alternative[1], log = TRUE)
    expect_within(actual, side$log_bf10, if (side$alternative[1] == "two.sided") 1e-13 else 1e-11)
    expect_identical(pbf(side)$log_bf10, actual)
  }
})

test_that("integrals are within budget", {
  for (rows in split(reference("jzs_t.csv"), ~ alternative + is.na(n2), drop = TRUE)) {
    n2 <- if (!anyNA(rows$n2)) rows$n2
    expect_within(bf_jzs_t(rows$t, rows$n1, n2, rows$rscale, rows$alternative[1], log = TRUE), rows$log_bf10, 1e-9)
  }
  with(reference("jzs_f.csv"), expect_within(bf_jzs_f(f, df1, df2, rscale, log = TRUE), log_bf10, 1e-9))
  with(reference("jzs_r2.csv"), expect_within(bf_jzs_r2(r2, n, predictors, rscale, log = TRUE), log_bf10, 1e-9))
  with(reference("hyper_g.csv"), expect_within(bf_hyper_g(f, df1, df2, a, log = TRUE), log_bf10, 1e-9))
})

test_that("posterior quantiles are within budget", {
  rows <- reference("posterior.csv")
  columns <- c("tau_low", "tau_median", "tau_high")
  expect_lte(max(abs(unlist(pbf_posterior(pbf(rows))[columns]) / unlist(rows[columns]) - 1)), 1e-9)
})

test_that("exact and simulated accuracies match", {
  rows <- reference("study_accuracy.csv")
  exact <- as.matrix(rows[-(1:2)])
  for (i in 1:2) {
    plan <- pbf_power(rows$replicates, 3, tau = rows$tau, bf = 1, alpha = c(-0.5, 0)[i])
    expect_lte(max(abs(ifelse(rows$tau == 0, plan$h0_given_h0, plan$power) / exact[, i] - 1)), 1e-9)
  }
  study <- pbf_simulate(c(10, 30, 80), c(0, 0.5, 1), seed = 1)$accuracy
  simulated <- matrix(study$accuracy[order(study$replicates, study$tau)], ncol = 4, byrow = TRUE)
  expect_lte(max(abs(simulated - exact) / sqrt(exact * (1 - exact) / 1000)), 4)
})

test_that("reports are read or refused as given", {
  rows <- utils::read.delim(project_file("reference", "reports.tsv"), quote = "", encoding = "UTF-8")
  rows[startsWith(rows$text, "\u03c7"), -1] <- list("chisq", "=", 3.2, 1, NA) # which the table has for t, F and r alone
  readable <- !startsWith(rows$test, "refuse")
  columns <- c("test", "relation", "statistic", "df1", "df2")
  expect_warning(alone <- pbf(rows$text), paste(sum(!readable), "of", nrow(rows)))
  expect_equal(as.data.frame(alone)[readable, columns], rows[readable, columns])
  expect_true(all(is.na(alone$statistic[!readable]) & !is.na(alone$note[!readable])))
  inside <- pbf_scan(paste0("We found that ", rows$text[readable], ", as expected."), tests = "all")
  expect_equal(as.list(inside)[columns], as.list(rows[readable, columns]))
})

test_that("published results give a Bayes factor or a cause", {
  rows <- published_results()
  # A spreadsheet turned two decimal points into thousands marks.
  for (name in c("df2", "test_value")) {
    rows[[name]] <- as.numeric(sub("^(\\d)[.](\\d{3}[.])", "\\1\\2", rows[[name]]))
  }
  is_r <- rows$test_type == "r"
  f <- with(rows, ifelse(test_type == "F", test_value, test_value^2 * ifelse(is_r, df2 / (1 - test_value^2), 1)))
  expect_warning(numbers <- pbf(f = f, df1 = ifelse(rows$test_type == "F", rows$df1, 1), df2 = rows$df2), "2 of 2392")
  expect_identical(!is.finite(numbers$log_bf10), rows$df2 == 1)
  expect_match(numbers$note[rows$df2 == 1], "improper")

  expect_warning(read <- pbf(rows$raw), "2 of 2392")
  differs <- read$statistic != rows$test_value | read$df2 != rows$df2 | read$df1 != numbers$df1
  expect_identical(read$statistic[differs], 2.76)
  expect_identical(read$relation, rows$test_comp)
})
