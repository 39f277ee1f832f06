#' The paper's simulation study
#'
#' Draws raw data from the one-way random-effects model, for every combination
#' of `replicates`, `tau` and `groups`, and gives each data set its Pearson, JZS
#' and BIC Bayes factors. A method chooses H1 when its BF10 exceeds 1.
#'
#' @param replicates The observations in each group.
#' @param tau The variance between groups over that within. At 0, H0 is true.
#' @param groups The number of groups.
#' @param datasets The number of data sets in each combination.
#' @param seed A whole number, or `NULL` to follow [set.seed()].
#' @param alpha The shapes of the Pearson prior to try on the same data sets.
#' @param progress Whether a run that passes two seconds shows a progress bar.
#' @return A list of class `pbf_simulation` with three data frames, each keyed
#'   by `groups`, `replicates`, `tau`, `method` and `alpha`, and the `seed`:
#'   * `accuracy`: the share of correct choices, and its standard error `se`;
#'   * `consistency`: the share of choices that agree with JZS;
#'   * `posterior`: `log_bf10` and `post_h0` for each `dataset`.
#' @references
#' Faulkenberry, T. J. (2021). The Pearson Bayes factor. *Biometrical Letters*, 58(1).
#' @seealso [pbf_power()] for such chances without simulation.
#' @examples
#' pbf_simulate(replicates = c(10, 30), tau = c(0, 0.5), datasets = 200, seed = 1)
#' @export
pbf_simulate <- function(replicates, tau, groups = 3, datasets = 1000, seed = NULL, alpha = c(-0.5, 0),
                         progress = TRUE) {
  levels <- list(replicates = replicates, tau = tau, groups = groups, alpha = alpha)
  levels <- Map(as_levels, levels, names(levels))
  datasets <- as_count(datasets, "datasets", least = 1)
  seed <- if (is.null(seed)) sample.int(.Machine$integer.max, 1) else as_count(seed, "seed", least = -2^53)
  cells <- expand.grid(levels[c("replicates", "tau", "groups")], KEEP.OUT.ATTRS = FALSE)[c(3, 1, 2)]
  bar <- progress_bar(datasets * sum(cells$groups * cells$replicates), as_flag(progress, "progress"))
  on.exit(bar$close())
  runs <- lapply(seq_len(nrow(cells)), function(i) simulate_cell(cells[i, ], datasets, seed, levels$alpha, bar))
  shares <- stack_frames(lapply(runs, `[[`, "shares"))
  shares$se <- sqrt(shares$accuracy * (1 - shares$accuracy) / datasets)
  keys <- c("groups", "replicates", "tau", "method", "alpha")
  consistency <- shares[shares$method != "JZS", c(keys, "consistency")]
  rownames(consistency) <- NULL
  structure(
    list(
      accuracy = shares[c(keys, "accuracy", "se")], consistency = consistency,
      posterior = stack_frames(lapply(runs, `[[`, "draws"))[c(keys, "dataset", "log_bf10", "post_h0")], seed = seed
    ),
    class = "pbf_simulation"
  )
}

as_levels <- function(value, name) {
  number <- as_number(value, name)
  if (length(number) == 0 || anyNA(number)) {
    fail("`", name, "` must have at least one value and no NA.")
  }
  unique(number)
}

draw_shape <- c(
  text_columns("method"), number_columns("alpha", "dataset", "log_bf10", "post_h0", "accuracy", "consistency")
)

simulate_cell <- function(cell, datasets, seed, alpha, bar) {
  observations <- cell$groups * cell$replicates
  parts <- pieces(datasets, max(1, min(20000, floor(1e7 / observations))))
  draws <- stack_frames(lapply(parts, function(piece) {
    request <- c(cell, list(seed = seed, first = piece[1], datasets = length(piece), alpha = alpha))
    table <- typed_frame(call_table("simulate", request, 1), draw_shape)
    table$series <- rep(seq_len(nrow(table) / length(piece)), each = length(piece))
    bar$advance(observations * length(piece))
    table
  }))
  draws <- list2DF(c(lapply(cell, rep, nrow(draws)), lapply(draws, `[`, order(draws$series))))
  shares <- draws[!duplicated(draws$series), ]
  rownames(shares) <- NULL
  # Each row holds the shares of its piece, so their mean weighs the pieces by size.
  for (name in c("accuracy", "consistency")) {
    shares[[name]] <- round(colSums(matrix(draws[[name]], datasets))) / datasets
  }
  list(draws = draws, shares = shares)
}

# A bar is for a person who is watching. In a log it would only add lines.
progress_bar <- function(total, wanted, delay = 2, watched = interactive() || isatty(stderr())) {
  started <- Sys.time()
  state <- list2env(list(done = 0))
  list(
    advance = function(amount) {
      state$done <- state$done + amount
      if (wanted && watched && difftime(Sys.time(), started, units = "secs") >= delay) {
        if (is.null(state$bar)) state$bar <- utils::txtProgressBar(max = total, style = 3, file = stderr())
        utils::setTxtProgressBar(state$bar, state$done)
      }
    },
    close = function() if (!is.null(state$bar)) close(state$bar)
  )
}

#' @export
print.pbf_simulation <- function(x, ...) {
  cat("Simulation of", max(x$posterior$dataset), "data sets a cell, seed", format(x$seed, scientific = FALSE), "\n")
  cat("\nAccuracy of the choice of model\n\n")
  print(by_method(x$accuracy, "accuracy"), row.names = FALSE)
  cat("\nConsistency with JZS\n\n")
  print(by_method(x$consistency, "consistency"), row.names = FALSE)
  invisible(x)
}

by_method <- function(table, value) {
  method <- ifelse(is.na(table$alpha), table$method, paste0(table$method, "(", table$alpha, ")"))
  columns <- split(round(table[[value]], 3), factor(method, unique(method)))
  data.frame(table[method == method[1], c("groups", "replicates", "tau")], columns, check.names = FALSE)
}
