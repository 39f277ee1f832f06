#' @rdname pbf
#' @export
pbf.formula <- function(x, data = NULL, ...) { # nolint: object_name_linter.
  options <- pbf_options(...)
  if (length(x) != 3) {
    fail("The formula needs a response, as in `y ~ group`.")
  }
  terms <- stats::terms(x, specials = "Error", data = data)
  if (!is.null(attr(terms, "specials")$Error)) {
    return(from_strata(x, data, options))
  }
  frame <- stats::model.frame(terms, data, na.action = stats::na.omit)
  response <- as_number(frame[[1]], names(frame)[1])
  remark <- dropped_remark(attr(frame, "na.action"))
  if (is_one_way(frame, terms)) {
    return(from_groups(response, frame[[2]], options, names(frame)[2], remark))
  }
  fit <- stats::lm(terms, data, na.action = stats::na.omit)
  tests <- lm_tests(fit)
  slopes <- tests$term %in% names(Filter(function(column) is.numeric(column) && !is.matrix(column), frame))
  tests$remark <- join_notes(tests$remark, ifelse(slopes, "a numeric term is a slope: use factor() for groups", NA))
  analyse_model(tests, options)
}

is_one_way <- function(frame, terms) {
  ncol(frame) == 2 && length(attr(terms, "term.labels")) == 1 && attr(terms, "intercept") == 1 &&
    !is.matrix(frame[[1]]) && inherits(frame[[2]], c("factor", "character", "logical"))
}

from_strata <- function(formula, data, options) {
  variables <- stats::get_all_vars(formula, data)
  complete <- stats::complete.cases(variables)
  tests <- strata_tests(summary(stats::aov(formula, variables[complete, , drop = FALSE])))
  analyse_model(with_remark(tests, dropped_remark(which(!complete))), options)
}

from_groups <- function(values, group, options, term, remark) {
  group <- as.factor(group)
  empty <- levels(group)[tabulate(group, nlevels(group)) == 0]
  if (length(empty) > 0) {
    remark <- join_notes(remark, paste("levels without data were left out:", toString(empty, width = 60)))
  }
  summaries <- call_rows("summarise", list(value = values, group = as.integer(group)), size = 2^20)
  analyse_groups(as.list(summaries), options, term, remark)
}

analyse_groups <- function(groups, options, term, remark = NA_character_) {
  tables <- lapply(seq_len(common_length(options)), function(i) {
    call_table("anova", c(groups, rows_of(options, i, 0)), common_length(groups))
  })
  if (length(tables) == 0) {
    fail("The options must not be empty.")
  }
  new_pbf(stack_tables(tables), c(options, list(term = term, test = "F", remark = remark)))
}

dropped_remark <- function(dropped) {
  count <- length(dropped)
  if (count == 0) NA_character_ else paste(count, if (count == 1) "row was" else "rows were", "dropped as missing")
}
