narrow <- pbf(t = 0.4, n1 = 200, n2 = 200, prior = "jzs", null = c(-0.1, 0.1))

read_back <- function(x, write = utils::write.csv, ...) {
  path <- withr::local_tempfile(fileext = ".csv")
  write(x, path, row.names = FALSE)
  suppressWarnings(pbf_read(path, ...))
}

test_that("the rows are those of every language, column by column", {
  expected <- as.data.frame(as_pbf(reference("rows_weighed.csv")))
  expected$relation[is.na(expected$text)] <- NA
  sheets <- c("rows.csv", "rows_of_trials.csv")
  expect_warning(from_file <- pbf_read(project_file("reference", sheets)), "f = -1")
  expect_warning(from_frame <- rbind(pbf(reference(sheets[1])), pbf(reference(sheets[2]))), "f = -1")
  expect_warning(weighed_again <- pbf(reference("rows_weighed.csv")), "f = -1")
  for (found in list(from_file, from_frame, weighed_again)) {
    expect_equal(as.data.frame(found)[names(expected)], expected, tolerance = 1e-11)
  }
})

test_that("a saved result reads back with every option, in either kind of CSV", {
  saved <- suppressWarnings(rbind(
    narrow, pbf(narrow, null = c(-Inf, 0.125), alternative = "greater", prior_h1 = 0.125, scale = "kass-raftery"),
    pbf(chisq = 9.125, df = 2, n = c(170, NA)), pbf(z = 2.4, n = 88), pbf(r = 1, n = 20), pbf(ss_effect = 1, 0, 2, 9),
    pbf(estimate = 1.234, se = 0.5, prior = "t(0.35, 0.102, 3)"), pbf(t.test(extra ~ group, sleep), prior = "bic"),
    pbf(t = 2, df = 28, n1 = 10, n2 = 10), pbf(f = 2, df1 = 1, df2 = 30, alpha = c(0.25, -2)),
    pbf(c("t(28) = 2.20, p = .36", "F(1, 38) < 1", "nothing"), prior = "jzs")
  ))
  for (write in list(utils::write.csv, utils::write.csv2)) {
    back <- read_back(saved, write)
    expect_equal(as.data.frame(back)[names(saved)], as.data.frame(saved), tolerance = 1e-12)
    expect_false(any(endsWith(names(back), "_own")))
  }
  expect_warning(scanned <- pbf_scan("Spearman's r(41) = .30, and F(2, 15) = 7.16"))
  expect_identical(read_back(scanned)$note, scanned$note)
})

test_that("an argument wins over a column, and the note says what it replaced", {
  sheet <- data.frame(t = 0.4, n1 = 200, n2 = 200, prior = c("jzs", "bic"), null_low = c(-0.1, NA))
  sheet$null_high <- -sheet$null_low
  expect_identical(pbf(sheet)$bf10[1], narrow$bf10)
  given <- pbf(sheet, prior = "jzs", null = c(-0.1, 0.1))
  expect_identical(given$bf10, rep(narrow$bf10, 2))
  expect_identical(given$note, c(NA, "the argument prior = jzs replaced the sheet's bic"))
  expect_match(read_back(narrow, null = 0)$note, "null = [0, 0] replaced the sheet's [-0.1, 0.1]", fixed = TRUE)
  expect_identical(pbf(narrow, prior = "pearson")$note, NA_character_)
  expect_identical(pbf(data.frame(t = 2, df = 9, scale = "BDI", caveats = "small"))$bf10, pbf_t(2, 9))
})

test_that("an edited result does not show its old Bayes factor", {
  edits <- list(prior = "jzs(2)", alternative = "less", statistic = 1, null_high = 0.3)
  for (name in names(edits)) {
    x <- narrow
    x[[name]] <- edits[[name]]
    expect_warning(shown <- capture.output(print(x)), "was changed")
    expect_identical(shown, capture.output(print(pbf(x))))
    expect_warning(expect_identical(tidy(x)$bf10, pbf(x)$bf10), "was changed")
    expect_warning(expect_identical(pbf_effect(x)$bf10, pbf(x)$bf10), "was changed")
  }
})

test_that("a combination says what it leaves out", {
  expect_warning(pbf_combine(rbind(narrow, narrow)), "null = c(-0.1, 0.1)", fixed = TRUE)
  expect_silent(pbf_combine(rbind(narrow, narrow), null = c(-0.1, 0.1)))
  expect_warning(pbf_combine(pbf(t = 2:3, n1 = 30, alternative = "greater")), "greater")
  expect_warning(pbf_combine(data.frame(t = 2:3, n1 = 30, prior = "jzs(1)")), "jzs(1)", fixed = TRUE)
  expect_silent(pbf_combine(pbf(t = c(2, NA, 3), n1 = 30)))
  expect_error(pbf_combine(c("t(60) = 2.1", "t(80) < 1")), "study 2, \"t(80) < 1\", is only a bound", fixed = TRUE)
  expect_error(pbf_combine(data.frame(t = c("2.1", "<1"), df = 80)), "is only a bound")
  expect_warning(pbf_combine(c("t(60) = 2.1", "t = 2", "t(40) = 2.5")), "Row 2: no degrees of freedom")
})

test_that("a report gives the q value", {
  adjusted <- pbf_adjust(pbf(t = c(5.1, 0.3), df = 58))
  expect_match(pbf_report(adjusted)[1], paste("q =", format(signif(adjusted$q_value[1], 2), scientific = FALSE)))
})

test_that("every remark that R raises has a code that the core knows", {
  codes <- function(call) {
    if (!is.call(call)) {
      return(NULL)
    }
    place <- c(caveat = 2, noting = 3, refusing = 3)[deparse1(call[[1]])]
    own <- if (!is.na(place)) call[[place]]
    chosen <- if (is.call(own) && identical(own[[1]], quote(`if`))) as.list(own)[-(1:2)] else list(own)
    c(Filter(is.character, chosen), lapply(as.list(call), function(part) if (!missing(part)) codes(part)))
  }
  functions <- Filter(is.function, as.list(asNamespace("pbfj")))
  raised <- unique(unlist(c(lapply(functions, function(each) codes(body(each))), stats::na.omit(notes_of_0_1_0))))
  expect_gt(length(raised), 30)
  expect_identical(setdiff(raised, core_names()$codes), character())
  expect_error(caveat("wlech"))
})
