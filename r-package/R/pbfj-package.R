#' @references Faulkenberry, T. J. (2021). The Pearson Bayes factor: An
#'   analytic formula for computing evidential value from minimal summary
#'   statistics. *Biometrical Letters*, 58(1), 1-26.
#' @section Bad input:
#' A missing value gives `NA`, silently. A row outside the domain gives `NA`
#' while the others are computed, with one warning that has the count, the first
#' row and its cause. A wrong type, an unknown argument, or lengths that are
#' neither equal nor 1, are errors.
#' @section Java:
#' The Java virtual machine, version 17 or later, starts at the first call. It
#' does not survive a fork, so use `parallel::makeCluster()` and not
#' `mclapply()`. Every function is vectorised, and long vectors use all cores.
#' @keywords internal
"_PACKAGE"

utils::globalVariables(".data")
