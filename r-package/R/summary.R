#' Many results at a glance
#'
#' @param object A result of [pbf()], [pbf_scan()] or [pbf_read()].
#' @param ... Must be empty.
#' @return A data frame of class `pbf_summary`, one row a `file` or `document`, or
#'   one in all. It counts the `results`; those with p below .05 whose BF10 is below 3
#'   (`significant_but_weak`); the `p_mismatches`; those with only a range
#'   (`bounds`); the `refusals`; and then each category of evidence.
#' @examples
#' summary(pbf(c("F(2, 15) = 7.16", "t(28) = 2.20, p = .36", "F(1, 38) < 1")))
#' @export
summary.pbf <- function(object, ...) {
  if (!is_whole_pbf(object)) {
    return(NextMethod())
  }
  x <- current(object)
  source <- source_column(x)
  groups <- if (is.na(source)) factor(rep(1, nrow(x)), 1) else factor(x[[source]], unique(x[[source]]), exclude = NULL)
  tallies <- tallies_of(x)
  counted <- list(
    results = !logical(nrow(x)), significant_but_weak = tallies$significant_but_weak,
    p_mismatches = tallies$p_mismatch, bounds = tallies$bound, refusals = tallies$refusal
  )
  categories <- stats::na.omit(unique(x$evidence[order(-x$log_bf10)]))
  counted[gsub(" ", "_", sub(" evidence", "", categories))] <- lapply(categories, `==`, x$evidence)
  counts <- lapply(counted, function(rows) tabulate(groups[which(rows)], nlevels(groups)))
  as_frame(
    c(if (!is.na(source)) stats::setNames(list(unique(x[[source]])), source), counts), nlevels(groups), "pbf_summary"
  )
}

source_column <- function(x) {
  intersect(c("file", "document"), names(x))[1]
}

# The columns by which the core decides what a row counts as.
tally_columns <- function(x) {
  as.list(x)[intersect(c("p_value", "p_consistent", "log_bf10", "bf10_high", "scale"), names(x))]
}

# Whether each row is in each of the tallies that the command and the page count too, as TRUE or NA.
tallies_of <- function(x) {
  shape <- list(significant = NA, significant_but_weak = NA, p_mismatch = NA, bound = NA, refusal = NA)
  table <- call_rows("tallies", tally_columns(x))
  fail_if_refused(table)
  typed_frame(table, shape)
}

#' @export
print.pbf_summary <- function(x, ...) {
  counts <- Filter(is.integer, as.list(x)[setdiff(names(x), "document")])
  sources <- basename(as.character(x[["file"]] %|% x[["document"]] %|% rep("count", nrow(x))))
  table <- matrix(
    as.integer(unlist(counts)), nrow(x), length(counts), dimnames = list(sources, gsub("_", " ", names(counts)))
  )
  if (nrow(x) > 1) {
    table <- rbind(table, all = colSums(table))
  }
  print(if (nrow(x) < 5) t(table) else table)
  invisible(x)
}

# Both panels share the axis of evidence. Counts are positive and log p negative, which tells their scales apart.
plot_crowd <- function(x) {
  left_out <- sum(is.na(x$log_bf10))
  x <- x[!is.na(x$log_bf10), ]
  bands <- bands_of(x)
  edge <- edge_of(bands)
  level <- significance_level()
  panels <- c("Number of results", "p value (log scale)")
  points <- data.frame(
    x = log10(pmax(x$p_value, 1e-6)) - 1e-9, y = pmax(-edge, pmin(edge, x$log_bf10)), panel = panels[2]
  )
  cuts <- c(-edge * 1.05, -rev(log(bands$from[-1])), log(bands$from), edge * 1.05)
  bars <- data.frame(
    low = utils::head(cuts, -1), high = cuts[-1], x = tabulate(findInterval(points$y, cuts), length(cuts) - 1),
    panel = panels[1]
  )
  bars$y <- (bars$low + bars$high) / 2
  counts <- vapply(tallies_of(x), sum, 0L, na.rm = TRUE)
  figure(points, ggplot2::aes(.data$x, .data$y)) +
    evidence_bands(bands, c(-edge, edge) * 1.05) +
    ggplot2::geom_rect(
      ggplot2::aes(xmin = 0, xmax = .data$x, ymin = .data$y - 0.25, ymax = .data$y + 0.25), bars, fill = "grey30"
    ) +
    ggplot2::geom_text(ggplot2::aes(label = .data$x), bars, hjust = -0.2, size = 3) +
    ggplot2::geom_blank(data = data.frame(x = c(1.2 * max(bars$x, 1), -6, -1e-9), y = 0, panel = panels[c(1, 2, 2)])) +
    ggplot2::geom_vline(
      ggplot2::aes(xintercept = .data$x), data.frame(x = log10(level), panel = panels[2]), linetype = "dotted"
    ) +
    ggplot2::geom_point(alpha = min(1, 8 / sqrt(nrow(x))), size = 1, na.rm = TRUE) +
    ggplot2::facet_wrap("panel", scales = "free_x", strip.position = "bottom") +
    ggplot2::scale_x_continuous(
      NULL,
      function(limits) if (limits[1] < -5 && limits[2] < 1) log10(c(1e-6, 1e-3, level)) else pretty(c(0, limits[2]), 3),
      labels = function(at) ifelse(at < 0, sub("^0", "", formatC(10^at, format = "fg")), at)
    ) +
    ggplot2::labs(
      title = heading(x, result_words(x), TRUE),
      subtitle = paste0(
        "Of ", counts[["significant"]], " results with p < ", sub("^0", "", level), ", ",
        counts[["significant_but_weak"]], " have BF10 < ", bands$from[2]
      ),
      caption = paste0(
        "Points beyond an axis lie at its end. ", sum(!is.na(x$note)), " of these ", nrow(x), " results have a note",
        if (left_out > 0) paste0("; ", left_out, " more have no single Bayes factor"), "."
      )
    ) +
    ggplot2::theme(panel.grid = ggplot2::element_blank(), strip.placement = "outside")
}
