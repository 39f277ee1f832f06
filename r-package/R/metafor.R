# The effect sizes that metafor tabulates, a row a study.

#' @export
pbf.escalc <- function(x, ...) { # nolint: object_name_linter.
  estimates <- x[[c(attr(x, "yi.names"), "yi")[1]]]
  variances <- x[[c(attr(x, "vi.names"), "vi")[1]]]
  if (is.null(estimates) || is.null(variances)) {
    fail("`x` has lost its effect sizes or their variances. Give pbf() the whole result of escalc().")
  }
  measures <- unique(stats::na.omit(as.character(x[["measure"]])))
  if (length(measures) > 1) {
    fail("The studies have mixed measures (", toString(measures), "). Take one, or convert them to one with escalc().")
  }
  weigh_studies(estimates, variances, attr(estimates, "measure"), attr(estimates, "slab"), pbf_options(...))
}

#' @export
pbf.rma <- function(x, ...) { # nolint: object_name_linter.
  if (!class(x)[1] %in% c("rma.uni", "rma.mh", "rma.peto")) {
    fail(
      "A model of class ", dQuote(class(x)[1], FALSE), " has several levels, or adjusts its studies, which pbfj does ",
      "not model. Give it the escalc() of independent studies; aggregate() makes one of several effects a study."
    )
  }
  if (!isTRUE(x$int.only)) {
    fail("A model with moderators has no single mean effect. Give pbf_combine() the escalc() of each subgroup.")
  }
  measure <- if (x$measure == "GEN") attr(x$yi.f, "measure") else x$measure
  weigh_studies(x$yi.f, x$vi.f, measure, if (!x$slab.null) x$slab, pbf_options(...))
}

# Any other measure is an estimate on a scale of its own, which needs a prior.
known_measures <- c(
  OR = "OR", PETO = "OR", RR = "RR", IRR = "RR", HR = "HR", SMD = "SMD", SMDH = "SMD", SMD1 = "SMD", SMD1H = "SMD",
  ZCOR = "ZCOR"
)

weigh_studies <- function(estimates, variances, measure, labels, given) {
  measure <- unname(known_measures[c(measure, "GEN")[1]])
  tests <- list(
    term = if (length(labels) == length(estimates)) as.character(labels) else NA_character_,
    test = fill(measure, "estimate"), statistic = as.double(estimates), df1 = 1,
    se = sign(variances) * sqrt(abs(as.double(variances)))
  )
  report_refusals(requiring_prior(weigh(tests, given)))
}
