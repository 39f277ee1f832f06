#' @rdname pbf
#' @export
pbf.formula <- function(x, data = NULL, ..., subset = NULL, weights = NULL) { # nolint: object_name_linter.
  given <- pbf_options(...)
  model <- model_arguments(x, data, substitute(subset), substitute(weights))
  if (!is.null(attr(model$formula, "specials")$Error)) {
    return(weigh_model(formula_strata_tests(model), given))
  }
  frame <- model_frame(model)
  tests <- if (is_one_way(frame)) {
    groups <- summarise_groups(frame)
    noting_frame(group_tests(groups, groups$name, given, names(frame)[2]), frame)
  } else {
    lm_tests(do.call(stats::lm, model), expects_groups = TRUE)
  }
  weigh_model(refusing(tests, "perfect_fit", is_rounding(frame, model)), given)
}

# The arguments of lm() and its relatives, with `subset` and `weights` found as they would find them.
model_arguments <- function(formula, data, subset, weights = NULL) {
  if (length(formula) != 3) {
    fail("The formula needs a response, as in `y ~ group`.")
  }
  terms <- stats::terms(formula, specials = "Error", data = data)
  is_random <- function(variable) is.call(variable) && as.character(variable[[1]])[1] %in% c("|", "||")
  if (any(vapply(as.list(attr(terms, "variables")), is_random, NA))) {
    refuse_model(
      "A formula with a random term",
      paste("For repeated measures, use `pbf(y ~ condition + Error(subject), data)`.", by_lmer)
    )
  }
  found <- lapply(list(subset = subset, weights = weights), eval, data, environment(formula))
  c(list(formula = terms, data = data, na.action = stats::na.omit), Filter(Negate(is.null), found))
}

model_frame <- function(model) {
  frame <- do.call(stats::model.frame, model)
  if (inherits(frame[[1]], "Surv")) {
    refuse_model("A formula with a survival time", paste(
      "Use `pbf(survival::survdiff(survival::Surv(time, status) ~ group, data))` or",
      "`pbf(survival::coxph(survival::Surv(time, status) ~ group, data), prior = \"normal(0, 0.5)\")`."
    ))
  }
  as_number(frame[[1]], names(frame)[1])
  frame
}

is_one_way <- function(frame) {
  ncol(frame) == 2 && !is.matrix(frame[[1]]) && is_one_factor(attr(frame, "terms"))
}

# A difference of decimals, as in I(post - pre), is only as exact as its largest part.
is_rounding <- function(frame, model) {
  response <- model$formula[[2]]
  if (!is.call(response) || !"-" %in% all.names(response) ||
    any(!all.names(response) %in% c("I", "(", "-", "+", all.vars(response)))) {
    return(FALSE)
  }
  parts <- unlist(lapply(lapply(all.vars(response), as.name), eval, model$data, environment(model$formula)))
  residuals <- stats::lm.fit(stats::model.matrix(attr(frame, "terms"), frame), as.double(frame[[1]]))$residuals
  max(abs(residuals)) <= 2 * .Machine$double.eps * max(abs(parts), na.rm = TRUE)
}

formula_strata_tests <- function(model) {
  if (!is.null(model$weights)) {
    fail("`weights` cannot be used with Error().")
  }
  variables <- stats::get_all_vars(model$formula, model$data)
  variables <- variables[model$subset %|% TRUE, , drop = FALSE]
  complete <- stats::complete.cases(variables)
  error <- attr(model$formula, "variables")[[1 + attr(model$formula, "specials")$Error[1]]]
  subjects <- all.vars(error)[1]
  numbered <- is.numeric(variables[[subjects]]) && !any(c("factor", "as.factor") %in% all.names(error))
  if (numbered) {
    variables[[subjects]] <- factor(variables[[subjects]])
  }
  tests <- aovlist_tests(stats::aov(stats::formula(model$formula), droplevels(variables[complete, , drop = FALSE])))
  noting_dropped(noting(tests, "as_factor", subjects, when = numbered), which(!complete))
}

# The summaries of the groups, or of parts of them, with each one's `name`.
summarise_groups <- function(frame) {
  group <- as.factor(frame[[2]])
  table <- call_rows("summarise", list(value = as.double(frame[[1]]), group = as.integer(group)), size = 2^20)
  groups <- as.list(typed_frame(table, number_columns("group", "count", "origin", "offset", "squares")))
  c(groups, list(name = levels(group)[groups$group]))
}

noting_frame <- function(tests, frame) {
  empty <- setdiff(levels(frame[[2]]), as.character(unique(frame[[2]])))
  tests <- noting_dropped(tests, attr(frame, "na.action"))
  noting(tests, "empty_levels", toString(empty, width = 60), when = length(empty) > 0)
}

group_tests <- function(groups, names, given, term = NA) {
  table <- call_table("groups", groups)
  tests <- core_tests(table, term)[1 + has_sign(given), ]
  names <- unique(names[order(groups$group)])
  noting(tests, "difference", names[1] %|% "group 1", names[2] %|% "group 2", when = tests$test == "t")
}

# Tests that the core made, as an adapter's. A row with a missing number has no test and no cause.
core_tests <- function(table, term) {
  shape <- c(text_columns("test", "type", "caveats", "cause"), number_columns("statistic", "df1", "df2", "n1", "n2"))
  table <- typed_frame(table, shape)
  data.frame(
    term = as.character(term), test = ifelse(is.na(table$test), "F", table$test), table[-c(1, 4)],
    refusal = caveat("refused", table$cause, when = !is.na(table$cause))
  )
}
