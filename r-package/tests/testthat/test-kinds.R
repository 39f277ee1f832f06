# Compiles the kind that only the tests know against the package's jar, and registers it.
add_invented_kind <- function(source) {
  classes <- file.path(tempdir(), "invented-kind")
  jar <- system.file("java", "pbfj.jar", package = "pbfj")
  stopifnot(system2("javac", shQuote(c("--release", "17", "-cp", jar, "-d", classes, source))) == 0)
  start_jvm()
  rJava::.jaddClassPath(classes)
  rJava::.jcall("org/pbfj/Events", "V", "register")
}

tags_of_kinds <- function() {
  kinds <- rJava::.jcall("org/pbfj/model/Kinds", "Ljava/util/Collection;", "all")
  vapply(rJava::.jcall(kinds, "[Ljava/lang/Object;", "toArray"), rJava::.jcall, "", "S", "tag")
}

test_that("every kind, and an invented one, comes back from a row, a CSV and an RDS with its Bayes factor", {
  add_invented_kind(project_file("java-core", "stats", "src", "fixtures", "java", "org", "pbfj", "Events.java"))
  estimate <- function(tag, ...) weigh(list(test = tag, statistic = 0.31, se = 0.12), pbf_options(...))
  kinds <- list(
    F = pbf(7.16, 2, 15), t = pbf(t = 2.3, n1 = 20, n2 = 22, prior = "jzs"), r = pbf(r = 0.3, n = 43),
    contrast = pbf(t = 2.6, df = 57, n1 = 18, n2 = 21, type = "contrast", prior = "jzs"),
    chisq = pbf(chisq = 9.1, df = 2, n = 170), z = pbf(z = 2.5, n = 90),
    estimate = estimate("estimate", prior = "normal(0, 0.5)"),
    ratio = pbf(ratio = 0.72, low = 0.58, high = 0.9, measure = "HR"),
    OR = estimate("OR"), RR = estimate("RR"), HR = estimate("HR"), SMD = estimate("SMD"), ZCOR = estimate("ZCOR"),
    counts = pbf(counts = matrix(c(30, 50, 470, 450), 2)),
    events = weigh(list(test = "events", counts = "9", expected = "3.5"), list())
  )
  expect_setequal(names(kinds), tags_of_kinds())
  exact <- integrate(function(at) exp(9 * at - 3.5 * expm1(at)) * dnorm(at, 0, 0.5), -5, 5, rel.tol = 1e-10)
  expect_equal(kinds$events$bf10, exact$value)

  for (x in c(kinds, list(do.call(rbind, unname(kinds))))) {
    csv <- withr::local_tempfile(fileext = ".csv")
    utils::write.csv(x, csv, row.names = FALSE)
    rds <- withr::local_tempfile(fileext = ".rds")
    saveRDS(x, rds)
    for (back in list(pbf(x), pbf(readRDS(rds)), pbf(utils::read.csv(csv)), pbf_read(csv))) {
      expect_within(back$log_bf10, x$log_bf10, 1e-9)
      expect_identical(back[c("test", "prior", "type", "caveats")], x[c("test", "prior", "type", "caveats")])
    }
  }
})

test_that("a kind that this release does not know is refused, and not taken for its family", {
  x <- pbf(estimate = 0.94, se = 0.33, prior = "normal(0, 0.5)")
  x$test <- "rates"
  expect_warning(again <- pbf(x), "test = \"rates\" is unknown")
  expect_identical(again$bf10, NA_real_)
})

test_that("a refusal's code, and not its words, makes it an error of the call", {
  expect_error(pbf(7.16, 2, 15, alternative = "less"), "no direction", class = "pbfj_error")
  expect_warning(quoted <- pbf(data.frame(f = "needs a signed statistic", df1 = 2, df2 = 15)), class = "pbfj_warning")
  expect_named(quoted, names(pbf(7.16, 2, 15)))
})

test_that("R takes the names of totals and the escaping of remarks from the core", {
  expect_match(pbf(counts = c(a = 12, b = 20, `Grand total` = 32))$note, "last count looks like a total")
  odd <- matrix(c(12, 5, 7, 14), 2, dimnames = list(c("a;b", "50%|c"), c("x=1", "y")))
  expect_match(pbf(pbf(counts = odd))$note, "odds of x=1 in a;b over those in 50%|c", fixed = TRUE)
})

test_that("a contrast stays one in the rows for which no type is given", {
  pairs <- TukeyHSD(aov(weight ~ group, PlantGrowth))
  expect_identical(pbf(pairs, prior = "jzs", type = c(NA, "contrast", NA)), pbf(pairs, prior = "jzs"))
})
