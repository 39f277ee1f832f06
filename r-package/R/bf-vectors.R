#' JZS Bayes factors
#'
#' The default Bayes factors of the BayesFactor package and JASP, for a t test,
#' a balanced one-way ANOVA and a regression. A row whose integral does not
#' converge is `NA`, with a warning.
#'
#' @inheritParams pbf_f
#' @param t A t statistic.
#' @param n1,n2 The group sizes. Leave out `n2` for one sample, or for `n1` pairs.
#' @param n The number of observations.
#' @param rscale The scale of the prior: a number, or `"medium"`, `"wide"` or
#'   `"ultrawide"`, which mean what they do in BayesFactor.
#' @inherit pbf_f return
#' @seealso [pbf_compare()] for one result under every method.
#' @references
#' Rouder, J. N., Speckman, P. L., Sun, D., Morey, R. D., and Iverson, G. (2009). Bayesian t tests for
#' accepting and rejecting the null hypothesis. *Psychonomic Bulletin & Review*, 16(2).
#'
#' Rouder, J. N., Morey, R. D., Speckman, P. L., and Province, J. M. (2012). Default Bayes factors for
#' ANOVA designs. *Journal of Mathematical Psychology*, 56(5).
#'
#' Liang, F., Paulo, R., Molina, G., Clyde, M. A., and Berger, J. O. (2008). Mixtures of g priors for
#' Bayesian variable selection. *Journal of the American Statistical Association*, 103(481).
#' @examples
#' bf_jzs_t(2.5, n1 = 20, n2 = 25)
#' bf_jzs_t(2.5, n1 = 20, rscale = "wide", alternative = "greater")
#' bf_jzs_f(7.16, 2, 15)
#' bf_jzs_r2(0.2, n = 100, predictors = 3)
#' @export
bf_jzs_t <- function(t, n1, n2 = NULL, rscale = "medium", alternative = "two.sided", log = FALSE) {
  arguments <- c(list(t = t, n1 = n1), if (!is.null(n2)) list(n2 = n2), list(rscale = jzs_scale(rscale, "t")))
  method <- if (is.null(n2)) "jzsOneSampleT" else "jzsTwoSampleT"
  call_batch(method, arguments, log, as_alternative(alternative), integral_piece)
}

#' @rdname bf_jzs_t
#' @export
bf_jzs_f <- function(f, df1, df2, rscale = "medium", log = FALSE) {
  arguments <- list(f = f, df1 = df1, df2 = df2, rscale = jzs_scale(rscale, "anova"))
  call_batch("jzsF", arguments, log, size = integral_piece)
}

#' @rdname bf_jzs_t
#' @export
bf_jzs_r2 <- function(r2, n, predictors, rscale = "medium", log = FALSE) {
  arguments <- list(r2 = r2, n = n, predictors = predictors, rscale = jzs_scale(rscale, "regression"))
  call_batch("jzsR2", arguments, log, size = integral_piece)
}

jzs_scale <- function(rscale, design) {
  if (!is.character(rscale)) {
    return(rscale)
  }
  names <- unique(rscale)
  scales <- call_table("jzs_scale", list(rscale = names))
  fail_if_refused(scales)
  typed_frame(scales, number_columns(design))[[design]][match(rscale, names)]
}

#' Other Bayes factors
#'
#' The other methods that the paper sets beside the Pearson Bayes factor.
#' `bf_bic()` is an approximation and `bf_sellke()` an upper bound. The rest are
#' exact under their priors: a fixed g (Zellner, Gonen), the hyper-g prior, and
#' a Pearson Type VI prior on the variance ratio (Garcia-Donato and Sun).
#'
#' @inheritParams pbf_f
#' @param repeated Whether the design has repeated measures.
#' @param a The hyper-g parameter, above 2.
#' @param g Zellner's g. The default is the sample size.
#' @param t,n1,n2 A two-sample t statistic and its group sizes.
#' @param variance The prior variance of the standardised difference.
#' @param alpha,beta,kappa The parameters of the prior; see [dpearson6()].
#' @param p A p value.
#' @inherit pbf_f return
#' @seealso [bf_jzs_t()], and [pbf_compare()] for one result under every method.
#' @references
#' Wagenmakers, E.-J. (2007). A practical solution to the pervasive problems of p values. *Psychonomic
#' Bulletin & Review*, 14(5).
#'
#' Liang, F., Paulo, R., Molina, G., Clyde, M. A., and Berger, J. O. (2008). Mixtures of g priors for
#' Bayesian variable selection. *Journal of the American Statistical Association*, 103(481).
#'
#' Gonen, M., Johnson, W. O., Lu, Y., and Westfall, P. H. (2005). The Bayesian two-sample t test. *The
#' American Statistician*, 59(3).
#'
#' Garcia-Donato, G., and Sun, D. (2007). Objective priors for hypothesis testing in one-way random
#' effects models. *Canadian Journal of Statistics*, 35(2).
#'
#' Sellke, T., Bayarri, M. J., and Berger, J. O. (2001). Calibration of p values for testing precise
#' null hypotheses. *The American Statistician*, 55(1).
#' @examples
#' bf_bic(7.16, 2, 15)
#' bf_hyper_g(7.16, 2, 15)
#' bf_zellner(7.16, 2, 15)
#' bf_gonen(3, 10, 10, variance = 10^(0:4))
#' bf_gds(7.16, 2, 15, alpha = -0.5, beta = 6, kappa = 6)
#' bf_sellke(0.0066)
#' @export
bf_bic <- function(f, df1, df2, repeated = FALSE, log = FALSE) {
  call_batch("bic", list(f = f, df1 = df1, df2 = df2), log, as_flag(repeated, "repeated"))
}

#' @rdname bf_bic
#' @export
bf_hyper_g <- function(f, df1, df2, a = 3, log = FALSE) {
  call_batch("hyperG", list(f = f, df1 = df1, df2 = df2, a = a), log, size = integral_piece)
}

#' @rdname bf_bic
#' @export
bf_zellner <- function(f, df1, df2, g = df1 + df2 + 1, log = FALSE) {
  numbers <- as_numbers(list(f = f, df1 = df1, df2 = df2))
  # The default must see checked doubles, since integers would overflow.
  df1 <- numbers$df1
  df2 <- numbers$df2
  call_batch("zellner", c(numbers, list(g = g)), log)
}

#' @rdname bf_bic
#' @export
bf_gonen <- function(t, n1, n2, variance, log = FALSE) {
  call_batch("gonen", list(t = t, n1 = n1, n2 = n2, variance = variance), log)
}

#' @rdname bf_bic
#' @export
bf_gds <- function(f, df1, df2, alpha, beta, kappa, log = FALSE) {
  arguments <- list(f = f, df1 = df1, df2 = df2, alpha = alpha, beta = beta, kappa = kappa)
  call_batch("garciaDonatoSun", arguments, log, size = integral_piece / 8)
}

#' @rdname bf_bic
#' @export
bf_sellke <- function(p, log = FALSE) {
  call_batch("sellke", list(p = p), log)
}
