#' Plot the evidence
#'
#' For one result, its [robustness][pbf_robustness] to the prior. For several,
#' their Bayes factors side by side, with any range that the text allows. For
#' more than 40, their distribution, and p against BF10.
#'
#' @param x A result of [pbf()].
#' @param ... Must be empty.
#' @param scale The bands of evidence, by default the result's own.
#' @return A ggplot.
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' plot(pbf("F(2, 15) = 7.16"))
#' plot(pbf(aov(yield ~ N * P * K, npk)))
#' @export
plot.pbf <- function(x, ..., scale = "jeffreys") {
  check_no_dots(...)
  need_package("ggplot2", "plot()")
  x <- as.data.frame(current(x))
  if (!missing(scale)) {
    x$scale <- rep_len(as_scale(scale), nrow(x))
  }
  if (all(is.na(x$log_bf10) & is.na(x[["bf10_high"]] %|% NA))) {
    fail("There is no Bayes factor to plot: see the `note` column.")
  }
  curve <- if (nrow(x) == 1 && is.finite(x$log_bf10)) suppressWarnings(pbf_robustness(x))
  if (isTRUE(nrow(curve) > 1)) plot(curve) else if (nrow(x) > 40) plot_crowd(x) else plot_side_by_side(x)
}

# The marks that tie rows to their notes, and those notes, of which a plot has room for six.
footnotes <- function(notes) {
  distinct <- unique(notes[!is.na(notes)])
  lines <- paste0("[", seq_along(distinct), "] ", distinct, recycle0 = TRUE)
  list(
    marks = ifelse(is.na(notes), "", paste0(" [", match(notes, distinct), "]")),
    lines = c(utils::head(lines, 6), if (length(lines) > 6) "The column `note` has the rest.")
  )
}

bands_of <- function(x) {
  scale <- c(stats::na.omit(x$scale), "jeffreys")[1]
  typed_frame(call_table("bands", list(scale = scale)), list(strength = "", from = 0))
}

# Beyond the last cut all is one category, and one huge value would flatten the rest.
edge_of <- function(bands) {
  log(max(bands$from)) + 2
}

plot_side_by_side <- function(x) {
  words <- result_words(x)
  values <- ifelse(is.na(words$bf10), "none", words$bf10)
  plot_rows(x, row_labels(x, words), values, words$note, heading(x, words, nrow(x) > 1))
}

#' @rdname pbf_compare
#' @export
plot.pbf_comparison <- function(x, ...) {
  check_no_dots(...)
  need_package("ggplot2", "plot()")
  x <- as.data.frame(x)[!is.na(x$log_bf10), ]
  if (nrow(x) == 0) {
    fail("There is no Bayes factor to plot: see the `note` column.")
  }
  x$scale <- implied_scale(x)
  labels <- if (is_shared(x$row)) x$method else paste0(fill(x$term, paste("Row", x$row)), ": ", x$method)
  plot_rows(x, labels, format_log_bf(x$log_bf10), x$note, "Bayes factors by method")
}

# Each Bayes factor is a point over the bands of evidence, on any range that its print allows.
plot_rows <- function(x, labels, values, notes, title) {
  bands <- bands_of(x)
  edge <- edge_of(bands)
  within_edge <- function(bf10) pmax(-edge, pmin(edge, log(bf10 %|% NA_real_)))
  points <- data.frame(
    place = rev(seq_len(nrow(x))), log_bf10 = within_edge(x$bf10), beyond = abs(x$log_bf10) > edge,
    low = fill(within_edge(x[["bf10_low"]]), -edge, !logical(nrow(x))), high = within_edge(x[["bf10_high"]])
  )
  notes <- footnotes(notes)
  figure(points, ggplot2::aes(.data$place, .data$log_bf10)) +
    evidence_bands(bands, c(-edge, edge) * 1.05, sides_only = TRUE) +
    ggplot2::geom_linerange(ggplot2::aes(ymin = .data$low, ymax = .data$high), na.rm = TRUE) +
    ggplot2::geom_point(ggplot2::aes(shape = .data$beyond), size = 2.2, na.rm = TRUE, show.legend = FALSE) +
    ggplot2::scale_shape_manual(values = c(`FALSE` = 16, `TRUE` = 1)) +
    row_axis(labels, paste0(values, notes$marks)) +
    ggplot2::labs(
      title = title,
      caption = paragraphs(c(if (any(points$beyond, na.rm = TRUE)) "An open point lies beyond the axis.", notes$lines))
    ) +
    ggplot2::theme(panel.grid = ggplot2::element_blank())
}

# A line a row, from the top, with its name on the left and its value on the right.
row_axis <- function(labels, values) {
  list(
    ggplot2::scale_x_continuous(
      NULL, rev(seq_along(labels)), labels = row_names(labels), limits = c(0.5, length(labels) + 0.5),
      sec.axis = ggplot2::dup_axis(labels = typeset(values))
    ),
    ggplot2::coord_flip()
  )
}

# Each names its test, and whichever hypotheses are not those of all.
row_labels <- function(x, words) {
  labels <- ifelse(is.na(x$term), words$result, paste0(x$term, ": ", words$result))
  for (own in Filter(Negate(is_shared), hypothesis_words(x))) {
    labels <- ifelse(is.na(own), labels, paste0(labels, ", ", own))
  }
  labels
}

density_plot <- function(curves, low, high) {
  lines <- data.frame(
    at = curves$at, density = c(curves$prior, curves$posterior),
    curve = factor(rep(c("prior", "posterior"), each = length(curves$at)), c("prior", "posterior"))
  )
  figure(lines, ggplot2::aes(.data$at, .data$density)) +
    ggplot2::geom_ribbon(
      ggplot2::aes(ymin = 0, ymax = .data$density),
      lines[lines$curve == "posterior" & lines$at >= low & lines$at <= high, ],
      fill = plot_colours[["H1"]], alpha = 0.2
    ) +
    ggplot2::geom_line(ggplot2::aes(linetype = .data$curve)) +
    ggplot2::scale_linetype_manual(NULL, values = c(prior = "dashed", posterior = "solid"))
}

# The shaded categories within `limits` of log BF10, and the axis that names them.
evidence_bands <- function(bands, limits, across = NULL, sides_only = FALSE) {
  across <- across %|% c(-Inf, Inf)
  lower <- log(bands$from)
  upper <- c(lower[-1], Inf)
  count <- nrow(bands)
  shades <- data.frame(
    low = pmax(limits[1], c(lower, -upper)), high = pmin(limits[2], c(upper, -lower)),
    side = rep(c("H1", "H0"), each = count), depth = seq_len(count) / count / 3, strength = bands$strength
  )
  shades <- shades[shades$low < shades$high, ]
  named <- shades[shades$high - shades$low > diff(limits) / 25, ]
  names <- stats::setNames((named$low + named$high) / 2, paste(named$strength, "for", named$side))
  if (sides_only) { # A horizontal axis has no room for ten names.
    names <- c(`for H0` = limits[1] / 2, `for H1` = limits[2] / 2)
  }
  ticks <- evidence_ticks(if (sides_only) bands$from[c(TRUE, FALSE)] else bands$from, limits)
  list(
    ggplot2::geom_rect(
      ggplot2::aes(
        xmin = across[1], xmax = across[2], ymin = .data$low, ymax = .data$high, fill = .data$side, alpha = .data$depth
      ),
      data = shades, inherit.aes = FALSE, show.legend = FALSE
    ),
    ggplot2::scale_fill_manual(values = plot_colours),
    ggplot2::scale_alpha_identity(),
    ggplot2::scale_y_continuous(
      typeset("BF10 (log scale)"), unname(ticks), labels = typeset(names(ticks)), expand = c(0, 0),
      guide = ggplot2::guide_axis(check.overlap = TRUE),
      sec.axis = ggplot2::dup_axis(
        name = NULL, breaks = sort(unname(names)), labels = typeset(names(sort(names))),
        guide = ggplot2::guide_axis(check.overlap = TRUE)
      )
    )
  )
}

# The named ticks of an axis of log BF10: at the cuts of the scale, or far from those at powers of ten.
evidence_ticks <- function(cuts, limits) {
  ticks <- sort(stats::setNames(c(log(cuts), -log(cuts[-1])), c(cuts, paste0("1/", cuts[-1]))))
  if (sum(ticks >= limits[1] & ticks <= limits[2]) >= 2 && diff(limits) <= 20) {
    return(ticks)
  }
  powers <- unique(round(pretty(limits / log(10))))
  stats::setNames(powers * log(10), ifelse(powers == 0, "1", sprintf("10^%.0f", powers)))
}
