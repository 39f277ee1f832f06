test_that("raw data and summaries match aov", {
  table <- anova(lm(weight ~ feed, chickwts))
  expect_tests(pbf(weight ~ feed, data = chickwts), table[1, "F value"], 5, 65)
  expect_identical(pbf(data = chickwts, formula = weight ~ feed), pbf(weight ~ feed, chickwts))
  groups <- split(chickwts$weight, chickwts$feed)
  summaries <- pbf(n = lengths(groups), mean = vapply(groups, mean, 0), sd = vapply(groups, sd, 0))
  expect_tests(summaries, table[1, "F value"], 5, 65)
  expect_equal(pbf(log(weight) ~ feed, chickwts, alpha = 0)$bf10, pbf(lm(log(weight) ~ feed, chickwts), alpha = 0)$bf10)
  expect_equal(pbf(breaks ~ ., warpbreaks), pbf(lm(breaks ~ wool + tension, warpbreaks)))
  expect_match(pbf(mpg ~ cyl, mtcars)$note, "factor()", fixed = TRUE)
})

test_that("missing rows and empty levels are counted", {
  expect_match(pbf(Ozone ~ factor(Month), airquality)$note, "37 rows were dropped as missing")
  expect_match(pbf(Ozone ~ Wind + Temp, airquality)$note, "37 rows were dropped as missing")
  two <- pbf(weight ~ group, PlantGrowth[1:20, ])
  expect_identical(two$df1, 1)
  expect_match(two$note, "left out: trt2")
})

test_that("degenerate data get their cause", {
  expect_warning(pbf(weight ~ group, PlantGrowth[1:10, ]), "only one group")
  expect_warning(pbf(weight ~ group, PlantGrowth[0, ]), "no group")
  expect_warning(pbf(y ~ g, data.frame(y = c(1, 1, 2, 2), g = c("a", "a", "b", "b"))), "no variance")
  expect_warning(pbf(y ~ g, data.frame(y = c(1, Inf, 2, 3), g = c("a", "a", "b", "b"))), "infinite")
  expect_error(pbf(group ~ weight, PlantGrowth), "`group` must be numeric")
  expect_error(pbf(weight ~ group, PlantGrowth, alternative = "less"), "no direction")
})

test_that("constant leading digits cost nothing", {
  rows <- utils::read.table(data_file("PBFJ_EXTERNAL_DATA", "nist/SmLs09.dat"), skip = 60)
  expect_lte(abs(pbf(V2 ~ factor(V1), rows)$statistic / 2001 - 1), 1e-4)
})
