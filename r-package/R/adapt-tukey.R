# TukeyHSD(), which keeps neither its model nor its error df.

#' @export
pbf.TukeyHSD <- function(x, ...) { # nolint: object_name_linter.
  level <- attr(x, "conf.level")
  pairs <- do.call(rbind, Map(function(term, table) {
    data.frame(
      term = paste0(term, ": ", rownames(table)), means = (1 + sqrt(1 + 8 * nrow(table))) / 2,
      reach = table[, "upr"] - table[, "diff"], of = term,
      widths = table[, "diff"] / (table[, "upr"] - table[, "diff"]), p = table[, "p adj"]
    )
  }, names(x), unclass(x)))
  df <- tukey_df(pairs[which.min(abs(log(pairs$p / 0.3))), ], level)
  critical <- stats::qtukey(level, pairs$means, df) / sqrt(2)
  variances <- (pairs$reach / critical)^2
  error <- tukey_variance(variances[pairs$of %in% cell_term(attr(x, "orig.call"))], df)
  tests <- model_tests(
    pairs$term, pairs$widths * critical, 1, df, "t", type = "contrast", n_effective = error / variances
  )
  weigh_model(noting(noting(tests, "pooled_error"), "adjusted_p", "tukey"), pbf_options(...))
}

# The term whose cells are the whole model, if the call spells its formula out and has no weights.
cell_term <- function(call) {
  formula <- call$formula
  if (is.call(formula) && identical(formula[[1]], quote(`~`)) && !"." %in% all.vars(formula) && is.null(call$weights)) {
    factors <- as.matrix(attr(stats::terms(stats::as.formula(formula)), "factors")) > 0
    colnames(factors)[colSums(factors) == sum(rowSums(factors) > 0)]
  }
}

# The pairs of three or more cells give the variance of each cell's mean, and the cells hold df + cells
# observations. Only one error variance fits both, and it is taken if it makes every size whole.
tukey_variance <- function(pair_variances, df) {
  cells <- (1 + sqrt(1 + 8 * length(pair_variances))) / 2
  if (cells < 3 || anyNA(pair_variances)) {
    return(NA)
  }
  sums <- matrix(0, cells, cells)
  sums[lower.tri(sums)] <- pair_variances
  own <- (rowSums(sums) + colSums(sums) - sum(sums) / (cells - 1)) / (cells - 2)
  error <- (df + cells) / sum(1 / own)
  if (all(is_whole(error / own))) error else NA
}

# The result keeps no error df. Just one whole number gives both a pair's interval and its p.
tukey_df <- function(pair, level) {
  gap <- function(df) {
    range <- abs(pair$widths) * stats::qtukey(level, pair$means, df)
    stats::ptukey(range, pair$means, df, lower.tail = FALSE) - pair$p
  }
  near <- tryCatch(stats::uniroot(gap, c(2, 2e4), tol = 0.01)$root, error = function(none) 2)
  candidates <- max(2, round(near) - 5):(round(near) + 5)
  df <- if (nrow(pair) == 1) candidates[which(abs(gap(candidates)) < 1e-14)]
  if (length(df) != 1) {
    refuse_model("A TukeyHSD() whose numbers do not show its error df", paste(by_pairs, by_contrasts))
  }
  df
}
