# What the other functions make of a result of pbf_combine().

# The core's whole table for a combination, which must still be the one that its studies give.
recombined <- function(x, format = "text") {
  shape <- c(number_columns("log_bf10", "own_low", "own", "own_high"), text_columns("sentence", "brief"))
  table <- typed_frame(combine_rows(x, list(format = format)), shape)
  if (!isTRUE(all.equal(table$log_bf10, x$log_bf10))) {
    fail("`x` has lost studies, or was changed after they were combined. Call pbf_combine() again.")
  }
  table
}

is_whole_combination <- function(x) {
  needed <- c("test", "log_bf10", "log_bf10_added", "prior", "alternative", "level", names(estimate_shape))
  inherits(x, "pbf_combination") && has_columns(x, needed)
}

# The last step, which holds the evidence of all the studies, under a name that counts them.
overall <- function(x) {
  combined <- which(!is.na(x$log_bf10))
  last <- as.data.frame(x)[max(combined), ]
  last$term <- paste(length(combined), if (length(combined) == 1) "study" else "studies")
  last$note <- recombined(x)$brief[max(combined)]
  last
}

combined_effect <- function(x, level) {
  if (!is.null(level)) {
    x$level <- as_one_number(as_level(level), "level")
    x[names(estimate_shape)] <- typed_frame(combine_rows(x), estimate_shape)
  }
  shown <- c(
    "term", names(estimate_shape), "level", names(factor_shape), "note", "prior", "alternative", "null_low",
    "null_high", "model", "log_bf_heterogeneity", "tau_median", "tau"
  )
  structure(as_frame(as.list(overall(x))[intersect(shown, names(x))], 1, "pbf_effect"), combination = x)
}

combined_robustness <- function(x) {
  last <- overall(x)
  shape <- c(text_columns("parameter"), number_columns("width"), factor_shape, list(chosen = NA, maximum = NA))
  points <- typed_frame(combine_rows(x, list(gives = "robustness")), shape)
  hypotheses <- unlist(hypothesis_words(cbind(last, alpha = NA))[-1])
  result <- toString(stats::na.omit(c(last$term, model_words(x), hypotheses)))
  columns <- c(
    list(row = 1L, term = NA_character_, prior = last$prior), points, last["note"], list(result = result),
    last["scale"], list(log_bf10_jzs = NA_real_)
  )
  as_frame(lapply(columns, rep_len, nrow(points)), nrow(points), "pbf_robustness")
}

model_words <- function(x) {
  words <- c(common = "one common effect", random = "random effects", averaged = "common and random effects averaged")
  words[[c(x[["model"]], "common")[1]]]
}

#' @export
print.pbf_combination <- function(x, ...) {
  if (!is_whole_combination(x)) {
    return(NextMethod())
  }
  words <- result_words(x)
  columns <- c(
    x["term"], words["result"], list(`BF10 so far` = words$bf10, `BF10 added` = format_log_bf(x$log_bf10_added)),
    stats::setNames(list(interval_words(x)), paste(c(stats::na.omit(x$parameter), "effect")[1], "so far")),
    list(tau = signif(x[["tau_median"]] %|% rep(NA_real_, nrow(x)), 2)), x["note"]
  )
  print_table(as_frame(columns, nrow(x)), combination_heading(x, words))
  if (!all(is.na(x[["tau"]]))) {
    writeLines(c("", spread_words(x[max(which(!is.na(x$tau))), ])))
  }
  invisible(x)
}

combination_heading <- function(x, words) {
  model <- model_words(x)
  paste0(
    toupper(substr(model, 1, 1)), substring(model, 2), ": ",
    heading(cbind(as.data.frame(x), alpha = rep(NA, nrow(x))), words, TRUE)
  )
}

spread_words <- function(last) {
  paste0(
    "Bayes factor for heterogeneity: ", format_log_bf(last$log_bf_heterogeneity), ". Median tau: ",
    signif(last$tau_median, 2), ", under the prior ", last$tau, "."
  )
}
