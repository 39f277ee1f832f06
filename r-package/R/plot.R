#' Plot the evidence
#'
#' For one result, the Bayes factor across the paper's range of `alpha`. For
#' several, their Bayes factors side by side, with any range that the text
#' allows. Both lie over labelled bands of evidence.
#'
#' @param x A result of [pbf()].
#' @param ... Must be empty.
#' @inheritParams pbf
#' @return A ggplot.
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' plot(pbf("F(2, 15) = 7.16"))
#' plot(pbf(aov(yield ~ N * P * K, npk)))
#' @export
plot.pbf <- function(x, ..., scale = "jeffreys") {
  check_no_dots(...)
  need_package("ggplot2", "plot()")
  x <- as.data.frame(as_pbf(x))
  bands <- call_table("bands", list(scale = as_scale(scale)))
  if (nrow(x) == 1 && is.finite(x$log_bf10)) plot_across_alpha(x, bands) else plot_side_by_side(x, bands)
}

plot_colours <- c(H1 = "#0072B2", H0 = "#D55E00", neither = "#777777")

plot_theme <- function() {
  ggplot2::theme_minimal() + ggplot2::theme(panel.grid.minor = ggplot2::element_blank(), legend.position = "bottom")
}

plot_across_alpha <- function(x, bands) {
  alpha <- seq(min(-0.5, x$alpha), max(0, x$alpha), length.out = 101)
  request <- utils::modifyList(stored_columns(x), pbf_options(alpha = alpha, alternative = x$alternative))
  curve <- data.frame(alpha = alpha, log_bf10 = call_table("analyse", request)$log_bf10)
  curve <- curve[!is.na(curve$log_bf10), ]
  words <- result_words(x)
  ggplot2::ggplot(curve, ggplot2::aes(.data$alpha, .data$log_bf10)) +
    evidence_bands(bands, range(curve$log_bf10, x$log_bf10) + c(-1.5, 1.5)) +
    ggplot2::geom_line() +
    ggplot2::geom_point(data = x, size = 3) +
    ggplot2::labs(
      title = row_labels(x, words), x = "alpha, the shape of the prior",
      subtitle = paste0("BF10 = ", words$bf10, shared_setting(x))
    ) +
    plot_theme() +
    ggplot2::theme(panel.grid = ggplot2::element_blank())
}

plot_side_by_side <- function(x, bands) {
  words <- result_words(x)
  # Beyond the last cut all is one category, and one huge value would flatten the rest.
  edge <- log(max(bands$from)) + 2
  within_edge <- function(bf10) if (is.null(bf10)) NA_real_ else pmax(-edge, pmin(edge, log(bf10)))
  points <- data.frame(
    place = rev(seq_len(nrow(x))), log_bf10 = within_edge(x$bf10), beyond = abs(x$log_bf10) > edge,
    low = within_edge(x[["bf10_low"]]), high = within_edge(x[["bf10_high"]])
  )
  if (all(is.na(points$log_bf10) & is.na(points$low))) {
    fail("There is no Bayes factor to plot: see the `note` column.")
  }
  values <- ifelse(is.na(words$bf10), "no Bayes factor", words$bf10)
  ggplot2::ggplot(points, ggplot2::aes(.data$place, .data$log_bf10)) +
    evidence_bands(bands, c(-edge, edge) * 1.05) +
    ggplot2::geom_linerange(ggplot2::aes(ymin = .data$low, ymax = .data$high), na.rm = TRUE) +
    ggplot2::geom_point(ggplot2::aes(shape = .data$beyond), size = 2.5, na.rm = TRUE, show.legend = FALSE) +
    ggplot2::scale_shape_manual(values = c(`FALSE` = 16, `TRUE` = 1)) +
    ggplot2::scale_x_continuous(
      NULL, points$place, labels = row_labels(x, words), limits = c(0.5, nrow(x) + 0.5),
      sec.axis = ggplot2::dup_axis(labels = values)
    ) +
    ggplot2::coord_flip() +
    ggplot2::labs(
      title = paste0("Pearson Bayes factors", shared_setting(x)),
      caption = if (any(points$beyond, na.rm = TRUE)) "An open point lies beyond the axis."
    ) +
    plot_theme() +
    ggplot2::theme(
      panel.grid = ggplot2::element_blank(), axis.text.x.top = ggplot2::element_text(angle = 45, hjust = 0, vjust = 0)
    )
}

row_labels <- function(x, words) {
  ifelse(is.na(x$term), words$result, paste0(x$term, ": ", words$result))
}

# The shaded categories within `limits` of log BF10, and the axis that names them.
evidence_bands <- function(bands, limits) {
  lower <- log(bands$from)
  upper <- c(lower[-1], Inf)
  count <- nrow(bands)
  shades <- data.frame(
    low = pmax(limits[1], c(lower, -upper)), high = pmin(limits[2], c(upper, -lower)),
    side = rep(c("H1", "H0"), each = count), depth = seq_len(count) / count / 3, strength = bands$strength
  )
  shades <- shades[shades$low < shades$high, ]
  named <- shades[shades$high - shades$low > diff(limits) / 25, ]
  breaks <- c(log(bands$from), -log(bands$from[-1]))
  labels <- c(bands$from, paste0("1/", bands$from[-1]))
  if (sum(breaks >= limits[1] & breaks <= limits[2]) < 2 || diff(limits) > 20) {
    breaks <- seq(limits[1], limits[2], length.out = 5)
    labels <- format_log_bf(breaks)
  }
  list(
    ggplot2::geom_rect(
      ggplot2::aes(
        xmin = -Inf, xmax = Inf, ymin = .data$low, ymax = .data$high, fill = .data$side, alpha = .data$depth
      ),
      data = shades, inherit.aes = FALSE, show.legend = FALSE
    ),
    ggplot2::scale_fill_manual(values = plot_colours),
    ggplot2::scale_alpha_identity(),
    ggplot2::scale_y_continuous(
      "BF10 (log scale)", breaks, labels = labels, expand = c(0, 0),
      sec.axis = ggplot2::dup_axis(
        name = NULL, breaks = (named$low + named$high) / 2, labels = paste(named$strength, "for", named$side)
      )
    )
  )
}
