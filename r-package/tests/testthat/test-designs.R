test_that("contrasts hold the reference values, also after being saved", {
  rows <- reference("contrast_t.csv")
  result <- with(rows, pbf(
    t = t, df = df, n1 = n1, n2 = n2, type = "contrast", prior = prior_t(location, scale, prior_df),
    alternative = alternative
  ))
  expect_within(result$log_bf10, rows$log_bf10, 1e-8)
  expect_lte(max(abs(pbf_effect(result)$median - rows$d_median) / (rows$d_high - rows$d_low)), 1e-6)
  path <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(result, path)
  expect_equal(as.data.frame(pbf_read(path))[names(result)], as.data.frame(result))
  expect_equal(pbf(utils::read.csv(path))$log_bf10, result$log_bf10)
})

test_that("a contrast without its sizes gets nothing that needs them", {
  bare <- pbf(t = -6.9568, df = 65, type = "contrast")
  expect_identical(bare$bf10, pbf_t(-6.9568, 65))
  expect_warning(expect_identical(pbf_effect(bare)$median, NA_real_), "give n1 and n2")
  expect_equal(pbf_effect(bare, n1 = 10, n2 = 12, prior = "jzs")$median, -2.819, tolerance = 1e-3)
  expect_warning(pbf(f = 4, df1 = 1, df2 = 65, type = "contrast"), "a contrast is a t test")
})

test_that("pairs follow either factor of a mixed design", {
  expect_equal(pbf_pairs(extra ~ group | ID, sleep, prior = "jzs")$bf10, 17.2589, tolerance = 1e-5)
  expect_notes(pbf_pairs(extra ~ group, sleep), "independent")
  plants <- as.data.frame(CO2)[-1, ]
  within <- pbf_pairs(uptake ~ factor(conc) | Plant, plants, control = "95")
  wide <- with(plants, tapply(uptake, list(Plant, conc), mean))
  expect_equal(within$statistic[1], t.test(wide[, "175"], wide[, "95"], paired = TRUE)$statistic[[1]])
  expect_identical(unique(within$type), "paired")
  expect_notes(within, "incomplete: 1")
  between <- pbf_pairs(uptake ~ Type | Plant, plants)
  means <- stats::aggregate(uptake ~ Plant + Type, plants, mean)
  expect_equal(between$statistic, t.test(uptake ~ Type, means, var.equal = TRUE)$statistic[[1]])
  expect_notes(between, "independent.*mean of its rows")
  expect_error(pbf_pairs(extra ~ group + Error(ID), sleep), "y ~ condition | subject", fixed = TRUE)
})

test_that("a significant test that favours H0 is shown beside JZS", {
  result <- pbf("F(6, 228) = 3.00")
  expect_notes(result, "width of the Pearson prior.*JZS.*3.1")
  check <- pbf_robustness(result)
  expect_equal(unique(check$log_bf10_jzs), bf_jzs_f(3, 6, 228, log = TRUE))
  expect_match(pbf_power(n = 50, groups = 6, effect = 0.25, bf = 3)$note, "more often give evidence for H0")
  skip_if_not_installed("ggplot2")
  drawn <- ggplot2::ggplot_build(plot(check))$data
  expect_equal(unlist(lapply(drawn, `[[`, "yintercept")), check$log_bf10_jzs[1])
})
