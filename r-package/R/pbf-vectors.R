#' Pearson Bayes factors as plain vectors
#'
#' These give only the Bayes factor, so they fit into `mutate()` and take
#' millions of rows. [pbf()] gives the full result.
#'
#' The prior is proper only if the error degrees of freedom exceed
#' `2 * alpha + 2`. Other rows are `NA`, with a warning; see [pbfj-package].
#'
#' @param f,df1,df2 An F statistic and its two degrees of freedom.
#' @param t,df A t statistic and its degrees of freedom.
#' @param r Pearson's correlation.
#' @param n The number of pairs, or of observations in a regression.
#' @param r2,predictors A regression's R squared and its number of predictors.
#' @param ss_effect,ss_error The sums of squares of the effect and of the error.
#' @param alpha The shape of the prior, above -1. The paper uses -0.5 to 0.
#' @param alternative `"two.sided"`, `"greater"` or `"less"`.
#' @param log Whether to return the natural logarithm, which does not overflow.
#' @return A double vector of BF10, the evidence for an effect over none.
#' @references
#' Faulkenberry, T. J. (2021). The Pearson Bayes factor. *Biometrical Letters*, 58(1).
#' @seealso [bf_jzs_t()] and [bf_bic()] for the other methods.
#' @examples
#' pbf_f(7.16, 2, 15)
#' pbf_f(7.16, 2, 15, alpha = c(-0.5, 0))
#' pbf_t(2, 71, alternative = "greater")
#' pbf_r(0.3, 43)
#' pbf_r2(0.99, 10000, 3, log = TRUE)
#' pbf_ss(84, 88, 2, 15)
#' @export
pbf_f <- function(f, df1, df2, alpha = -0.5, log = FALSE) {
  df <- list(df1 = df1, df2 = df2)
  # Plain integers go as they are, since a copy would cost as much as the Bayes factors.
  if (!is.vector(df1, "integer") || !is.vector(df2, "integer")) {
    df <- as_numbers(df)
  }
  columns <- c(list(f = as_number(f, "f")), df, list(alpha = as_number(alpha, "alpha")))
  run_batch("org/pbfj/app/r/Vectors", "pearsonF", columns, log)
}

#' @rdname pbf_f
#' @export
pbf_t <- function(t, df, alpha = -0.5, alternative = "two.sided", log = FALSE) {
  call_batch("pearsonT", list(t = t, df = df, alpha = alpha), log, as_alternative(alternative))
}

#' @rdname pbf_f
#' @export
pbf_r <- function(r, n, alpha = -0.5, alternative = "two.sided", log = FALSE) {
  call_batch("pearsonR", list(r = r, n = n, alpha = alpha), log, as_alternative(alternative))
}

#' @rdname pbf_f
#' @export
pbf_r2 <- function(r2, n, predictors, alpha = -0.5, log = FALSE) {
  call_batch("pearsonR2", list(r2 = r2, n = n, predictors = predictors, alpha = alpha), log)
}

#' @rdname pbf_f
#' @export
pbf_ss <- function(ss_effect, ss_error, df1, df2, alpha = -0.5, log = FALSE) {
  call_batch("pearsonSs", list(ss_effect = ss_effect, ss_error = ss_error, df1 = df1, df2 = df2, alpha = alpha), log)
}
