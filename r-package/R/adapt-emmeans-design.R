# The design of each contrast in an emmeans grid of a linear model.

with_grid_design <- function(tests, grid) {
  shown <- grid@misc$display %|% TRUE
  rows <- grid@linfct[shown, , drop = FALSE]
  has_strata <- !is.null(grid@dfargs$Vdf)
  unscaled <- if (!has_strata) unscaled_covariance(grid)
  if (has_other_errors(grid, unscaled)) {
    return(noting(tests, "other_errors"))
  }
  if (!is.null(grid@roles$trend)) { # A difference of slopes has a unit, and so no d.
    tests$type <- if (has_strata) "contrast" else "regression"
  } else if (is_paired_grid(grid, rows)) {
    tests$type <- "paired"
  } else if (!is.null(grid@model.info$call$weights)) { # The scale of the weights would set that of d.
    tests <- noting(tests, "weighted")
  } else if (!is.null(unscaled) && nrow(rows) == nrow(tests)) {
    spans <- contrast_spans(grid, nrow(rows))
    tests$n_effective <- ifelse(is.na(spans), 1, spans)^2 / unscaled_variances(grid, rows, unscaled)
    sized <- !is.na(tests$n_effective)
    tests <- noting_own_scale(tests, when = sized & is.na(spans))
    tests <- noting(tests, "rescaled", signif(spans, 4), when = sized & abs(spans - 1) > 1e-6)
  }
  repeated <- has_strata || length(grid@roles$multresp) > 0
  noting(tests, "within_contrast", when = repeated & tests$type == "contrast" & is.na(tests$n_effective))
}

# A contrast is a paired t if nothing varies between subjects and each subject gives one score.
is_paired_grid <- function(grid, rows) {
  strata <- unlist(grid@dfargs$Vdf)
  if (!is.null(strata)) {
    two_levels <- ncol(rows) == 2 && length(grid@model.info$xlev) == 1 && all(abs(rows[, 1]) < 1e-9)
    return(two_levels && length(strata) > 1 && all(strata == strata[1]))
  }
  identical(colnames(grid@model.info$model.matrix), "(Intercept)") && is.null(grid@model.info$call$weights) &&
    all(abs(rowSums(rows)) < 1e-9)
}

# The covariance of one response's coefficients over sigma^2, from the triangular factor that the grid keeps of the
# model matrix. It is NULL if the grid has lost that.
unscaled_covariance <- function(grid) {
  root <- grid@model.info$model.matrix
  if (is.matrix(root) && ncol(grid@linfct) %% ncol(root) == 0) {
    kept <- which(!is.na(grid@bhat[seq_len(ncol(root))]))
    chol2inv(root[seq_along(kept), kept, drop = FALSE])
  }
}

# The grid does not record that it was given a robust covariance, but that is no multiple of the model's.
has_other_errors <- function(grid, unscaled) {
  own <- seq_len(NROW(unscaled))
  !is.null(unscaled) && !isTRUE(all.equal(c(grid@V[own, own] / grid@V[1, 1]), c(unscaled / unscaled[1, 1])))
}

# Each contrast's SE^2 / sigma^2. With several responses it exists only for a contrast between subjects, of one
# response or an average of them.
unscaled_variances <- function(grid, rows, unscaled) {
  kept <- !is.na(grid@bhat[seq_len(ncol(grid@model.info$model.matrix))])
  apply(rows, 1, function(row) {
    by_response <- matrix(row, length(kept))[kept, , drop = FALSE]
    weights <- rowSums(by_response)
    shares <- colSums(abs(by_response)) / sum(abs(by_response))
    between <- max(abs(by_response - outer(weights, shares))) < 1e-9 * max(abs(row))
    if (isTRUE(between)) drop(weights %*% unscaled %*% weights) else NA
  })
}

# Returns what divides each contrast into a difference of two averages, or for an interaction a difference of such
# differences, so that d does not depend on how the weights were scaled. It is NA if the grid does not show that.
contrast_spans <- function(grid, contrasts) {
  weights <- grid@misc$con.coef
  cells <- grid@misc$orig.grid
  from_grand_mean <- identical(grid@misc$methDesc, "differences from grand mean")
  if (!identical(dim(weights), c(contrasts, nrow(cells))) || from_grand_mean || "contrast" %in% names(cells)) {
    return(rep(NA, contrasts))
  }
  others <- lapply(seq_along(cells), function(i) do.call(paste, c(list(character(nrow(cells))), unname(cells[-i]))))
  apply(weights, 1, function(row) {
    cancels <- function(sums) all(abs(sums) < 1e-3 * max(abs(row)))
    order <- sum(vapply(others, function(cell) isTRUE(cancels(rowsum(row, cell))), NA))
    if (isTRUE(cancels(sum(row)))) sum(abs(row)) / 2^max(1, order) else NA
  })
}
