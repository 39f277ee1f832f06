#' How large the effect is
#'
#' The posterior median and an interval with equal tails, under the result's own
#' prior: of Cohen's d for a t test, of rho for a correlation, of the ratio or the share for
#' ratios and counts, and on its own scale for an estimate. With a direction, the
#' estimate allows only effects on that side. `null` does not change the estimate.
#' A row without a single effect gets the cause.
#'
#' @param x A result of [pbf()], or anything that it takes, or of [pbf_combine()].
#'   For `plot()`, a result of `pbf_effect()`.
#' @param level The mass of the interval.
#' @param ... Options of [pbf()], such as `prior`. For `plot()` it must be empty.
#' @return A data frame of class `pbf_effect` with `term`, `parameter`, `low`,
#'   `median`, `high` and `level`, and then the result's other columns. `plot()`
#'   gives a ggplot of the prior and the posterior or, for several rows, a forest plot.
#' @references
#' Gronau, Q. F., Ly, A., and Wagenmakers, E.-J. (2020). Informed Bayesian t-tests. *The American
#' Statistician*, 74(2).
#' @seealso [pbf_report()] for the sentence, and [pbf_combine()] for the effect in several studies.
#' @examples
#' effect <- pbf_effect(pbf(t = 2.3, n1 = 20, n2 = 22, prior = "jzs"))
#' effect
#' if (requireNamespace("ggplot2", quietly = TRUE)) plot(effect)
#' @export
pbf_effect <- function(x, level = 0.95, ...) {
  if (is_whole_combination(x)) {
    check_no_dots(...)
    return(combined_effect(x, if (!missing(level)) level))
  }
  x <- with_levels(weighed(x, ...), as_level(level))
  table <- use_rows("effect", x, c(estimate_shape, shape_of(c("caveats", "log_bf10"))), more = x["level"])
  x <- as.data.frame(current(x, table$log_bf10))
  x$note <- table$note
  x$caveats <- fill(table$caveats, x$caveats)
  first <- c(table[c("term", names(estimate_shape))], x["level"])
  as_frame(c(first, x[setdiff(names(x), names(first))]), nrow(x), "pbf_effect")
}

estimate_shape <- c(text_columns("parameter"), number_columns("low", "median", "high"))

as_level <- function(level) {
  if (any(as_number(level, "level") <= 0 | level >= 1, na.rm = TRUE)) {
    fail("`level` must lie between 0 and 1, as 0.95 does, not ", describe(level), ".")
  }
  level
}

#' @export
print.pbf_effect <- function(x, ...) {
  if (!is.null(attr(x, "combination"))) {
    return(print_table(x, "Posterior median and interval of the combined effect", c("log_bf10", "bf01")))
  }
  if (!is_whole_pbf(x) || !has_columns(x, names(estimate_shape), "level", later_columns)) {
    return(NextMethod())
  }
  words <- result_words(x)
  columns <- c(
    x["term"], words["result"], x[c(names(estimate_shape), "level", "prior")], list(BF10 = words$bf10), x["note"]
  )
  print_table(as_frame(columns, nrow(x)), "Posterior medians and intervals of the effect")
  invisible(x)
}

#' @rdname pbf_effect
#' @export
plot.pbf_effect <- function(x, ...) {
  check_no_dots(...)
  need_package("ggplot2", "plot()")
  studies <- attr(x, "combination")
  x <- as.data.frame(x)
  if (all(is.na(x$median))) {
    fail("There is no estimate to plot: see the `note` column.")
  }
  if (!is.null(studies)) {
    title <- paste0(x$term, ", ", model_words(x))
    return(plot_densities(x, combine_rows(studies, list(gives = "curves")), title, paste("Prior:", x$prior)))
  }
  words <- result_words(x)
  if (nrow(x) > 1) {
    return(plot_forest(x, words))
  }
  curves <- call_table("effect_curves", c(stored_columns(x), x["level"]))
  plot_densities(x, curves, row_labels(x, words), heading(x, words, FALSE))
}

# Enough decimals to tell the ends apart, and never fewer than two.
interval_decimals <- function(x) {
  pmax(2, 1 - floor(log10(pmin(x$high - x$low, ifelse(is_ratio(x$parameter), 10 * x$low, Inf)))), na.rm = TRUE)
}

interval_words <- function(x, digits = interval_decimals(x)) {
  ifelse(
    is.na(x$median), "no estimate",
    sprintf("%.*f [%s, %s]", digits, x$median, sprintf("%.*f", digits, x$low), sprintf("%.*f", digits, x$high))
  )
}

is_ratio <- function(parameter) parameter %in% core_names()$ratios

no_effect <- function(x) {
  share <- if ("expected" %in% own_optional_columns(x)) as.double(sub(" .*", "", x$expected)) else NA
  ifelse(x$parameter %in% "share", share, as.double(is_ratio(x$parameter)))[!is.na(x$parameter)]
}

ratio_axis <- function(x, scale) {
  if (all(is_ratio(stats::na.omit(x$parameter)))) scale(labels = function(at) format(at, drop0trailing = TRUE))
}

plot_densities <- function(x, curves, title, prior) {
  null <- if (is.na(x$null_low)) {
    none <- curves$at == curves$none
    at_none <- data.frame(at = curves$none, density = c(curves$prior[none], curves$posterior[none]))
    list(
      ggplot2::geom_vline(xintercept = curves$none, colour = plot_colours[["H0"]]), ggplot2::geom_point(data = at_none)
    )
  } else {
    ggplot2::annotate(
      "rect", xmin = max(x$null_low, min(curves$at)), xmax = min(x$null_high, max(curves$at)), ymin = -Inf, ymax = Inf,
      fill = plot_colours[["H0"]], alpha = 0.15
    )
  }
  density_plot(curves, x$low, x$high) + null + ratio_axis(x, ggplot2::scale_x_log10) + ggplot2::labs(
    title = title, x = x$parameter,
    subtitle = paste0("BF10 = ", format_log_bf(x$log_bf10), ", ", x$parameter, " = ", interval_words(x)),
    y = if (is_ratio(x$parameter)) "Density of the log ratio" else "Density",
    caption = paragraphs(c(paste0(prior, ". Blue: the central ", 100 * x$level, "%. Orange: H0."), x$note))
  )
}

plot_forest <- function(x, words) {
  notes <- footnotes(x$note)
  x$place <- rev(seq_len(nrow(x)))
  # A logarithmic axis has no place for a null that reaches down to 0.
  open <- is_ratio(x$parameter) & x$null_low <= 0
  x$from <- ifelse(open, min(x$low, x$null_high, na.rm = TRUE) / 1.2, x$null_low)
  figure(x, ggplot2::aes(.data$place, .data$median)) +
    ggplot2::geom_rect(
      ggplot2::aes(xmin = .data$place - 0.5, xmax = .data$place + 0.5, ymin = .data$from, ymax = .data$null_high),
      x[!is.na(x$null_low), ], fill = plot_colours[["H0"]], alpha = 0.15
    ) +
    ggplot2::geom_hline(yintercept = unique(no_effect(x)), colour = plot_colours[["H0"]]) +
    ratio_axis(x, ggplot2::scale_y_log10) +
    ggplot2::geom_pointrange(ggplot2::aes(ymin = .data$low, ymax = .data$high), na.rm = TRUE) +
    row_axis(row_labels(x, words), paste0(interval_words(x), notes$marks)) +
    ggplot2::labs(
      title = paste0("Posterior medians and ", toString(unique(100 * x$level)), "% intervals"),
      subtitle = heading(x, words, TRUE),
      y = toString(unique(stats::na.omit(x$parameter))), caption = paragraphs(notes$lines)
    )
}
