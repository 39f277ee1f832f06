#' What H1 claims about the variance ratio
#'
#' The posterior under H1 of tau, the variance between groups over that within,
#' and of the intraclass correlation `tau / (1 + tau)`. The result is read as a
#' balanced one-way design of `df1 + 1` groups.
#'
#' The prior puts almost no mass near `tau = 0`, so this shows what H1 claims and
#' is **no estimate of tau**: `F(2, 102) = 0.253` has a posterior median of 1.2.
#'
#' @param x A two-sided result of [pbf()], or anything that it takes. For
#'   `plot()`, one row of a result of `pbf_posterior()`.
#' @param level The mass of the interval, which has equal tails.
#' @param ... Must be empty.
#' @return A data frame of class `pbf_posterior` with the test, `alpha`, `level`,
#'   `tau_low`, `tau_median`, `tau_high`, the same three for `icc`, and `note`.
#'   `plot()` gives a ggplot of the prior and the posterior.
#' @examples
#' posterior <- pbf_posterior(pbf("F(2, 15) = 7.16"))
#' posterior
#' if (requireNamespace("ggplot2", quietly = TRUE)) plot(posterior)
#' @export
pbf_posterior <- function(x, level = 0.95) {
  x <- as.data.frame(as_pbf(x))
  level <- as_number(level, "level")
  rows <- common_length(list(x = seq_len(nrow(x)), level = level))
  x <- x[rep_len(seq_len(nrow(x)), rows), , drop = FALSE]
  table <- call_rows("posterior", c(stored_columns(x), list(level = level)), size = 5000)
  warn_causes(table$cause)
  table$note[is.na(x$log_bf10)] <- x$note[is.na(x$log_bf10)]
  columns <- c(x[c("term", "test", "statistic", "df1", "df2", "alpha")], list(level = rep_len(level, rows)), table[-1])
  structure(list2DF(columns), class = c("pbf_posterior", "data.frame"))
}

#' @export
print.pbf_posterior <- function(x, ...) {
  print_table(x, "What H1 claims about tau and the intraclass correlation (no estimate of them)")
}

#' @rdname pbf_posterior
#' @export
plot.pbf_posterior <- function(x, ...) {
  check_no_dots(...)
  need_package("ggplot2", "plot()")
  if (nrow(x) != 1 || is.na(x$tau_median)) {
    fail("plot() shows one posterior: choose a row that has one, as in `plot(x[1, ])`.")
  }
  test <- c(stored_columns(x), list(alternative = "two.sided"))
  curves <- call_table("posterior_curves", test)
  lines <- data.frame(
    tau = curves$tau, density = c(curves$prior, curves$posterior),
    curve = factor(rep(c("prior", "posterior"), each = nrow(curves)), c("prior", "posterior"))
  )
  ggplot2::ggplot(lines, ggplot2::aes(.data$tau, .data$density)) +
    ggplot2::geom_area(
      data = lines[lines$curve == "posterior" & lines$tau >= x$tau_low & lines$tau <= x$tau_high, ],
      fill = plot_colours[["H1"]], alpha = 0.2
    ) +
    ggplot2::geom_line(ggplot2::aes(linetype = .data$curve)) +
    ggplot2::scale_linetype_manual(NULL, values = c(prior = "dashed", posterior = "solid")) +
    ggplot2::scale_x_log10(labels = function(tau) formatC(tau, format = "g")) +
    ggplot2::labs(
      title = paste("What H1 claims after", call_table("format", test)$result),
      subtitle = paste0("Shaded: the central ", 100 * x$level, "% of the posterior, at alpha = ", x$alpha),
      x = "tau: variance between groups / variance within", y = "Density of log tau",
      caption = paste(strwrap(paste0("Caution: ", curves$caution[1], "."), 80), collapse = "\n")
    ) +
    plot_theme()
}
