# The options of pbf() and its relatives. Only those that were given are returned, since a source may have its own.

design_types <- c("one.sample", "paired", "two.sample", "one.way", "regression", "contrast")
sampling_types <- c("rows.fixed", "total.fixed")
design_columns <- c("type", "n1", "n2")

pbf_options <- function(..., alpha = -0.5, prior_h1 = 0.5, alternative = "two.sided", scale = "jeffreys",
                        prior = NULL, null = NULL, type = NULL, n1 = NULL, n2 = NULL, n = NULL) {
  check_no_dots(...)
  given <- list()
  if (!missing(alpha)) given$alpha <- as_number(alpha, "alpha")
  if (!missing(prior_h1)) given$prior_h1 <- as_number(prior_h1, "prior_h1")
  if (!missing(alternative)) given$alternative <- as_choices(alternative, "alternative", alternatives)
  if (!missing(scale)) given$scale <- as_scale(scale)
  if (is.null(c(prior, null, type, n1, n2, n))) {
    return(given)
  }
  c(with_hypotheses(given, prior, null), design_options(type, n1, n2, n))
}

design_options <- function(type, n1, n2, n) {
  design <- as_numbers(Filter(Negate(is.null), list(n1 = n1, n2 = n2, n = n)))
  names(design)[names(design) == "n"] <- "total"
  if (!is.null(type)) {
    design$type <- rep(NA_character_, length(type))
    # The types of a table must not take an abbreviation, such as "r", from the others.
    known <- c(design_types, if (!any(type %in% c("r", "t"))) sampling_types)
    design$type[!is.na(type)] <- as_choices(as.character(type[!is.na(type)]), "type", known)
  }
  design
}

with_hypotheses <- function(given, prior, null) {
  if (!is.null(prior)) {
    prior <- as_prior(prior)
    if (is.null(given[["alpha"]])) {
      given[["prior"]] <- prior
    } else if (!all(prior == "pearson" | prior == prior_pearson(given[["alpha"]]), na.rm = TRUE)) {
      fail("`alpha` belongs to the Pearson prior, and `prior` names another. Give one of them.")
    }
  }
  if (!is.null(null)) {
    given <- c(given, null_ends(null))
    checked_hypotheses(given)
  }
  given
}

null_ends <- function(null) {
  ends <- as_number(if (is.data.frame(null)) as.matrix(null) else null, "null")
  if (identical(ends, 0)) {
    ends <- c(0, 0)
  }
  if (anyNA(ends) || (if (is.null(dim(null))) length(ends) else ncol(null)) != 2) {
    fail("`null` must be the two ends of an interval, as in c(-0.1, 0.1), or a matrix with those as its columns.")
  }
  ends <- matrix(ends, ncol = 2)
  list(null_low = ends[, 1], null_high = ends[, 2])
}

# Hypotheses that no test could have are a fault of the call, and not of a row.
checked_hypotheses <- function(given) {
  columns <- given[intersect(c("prior", "alternative", "null_low", "null_high"), names(given))]
  table <- call_rows("hypotheses", columns)
  fail_if_refused(table)
  typed_frame(table, list(prior = NA_character_, signed = NA, on_effect = NA, on_counts = NA, of_ratios = NA))
}

# Whether each given prior is `on_effect`, is `on_counts`, or is the one that is `of_ratios` by default.
traits_of_priors <- function(given) {
  if (is.null(given[["prior"]])) {
    return(list(on_effect = FALSE, on_counts = FALSE, of_ratios = FALSE))
  }
  lapply(checked_hypotheses(given["prior"])[c("on_effect", "on_counts", "of_ratios")], `%in%`, TRUE)
}

# Returns whether a t would say more than its F.
has_sign <- function(given) {
  any(names(given) %in% c("prior", "alternative", "null_low")) && any(checked_hypotheses(given)$signed, na.rm = TRUE)
}

# The core settles these against the source's own options and the defaults.
given_columns <- function(given) {
  stats::setNames(given, paste("given", names(given), recycle0 = TRUE))
}
