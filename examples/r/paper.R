# Reproduces Faulkenberry's "The Pearson Bayes factor". The figures go to the folder that is named.
library(pbfj)
library(ggplot2)

folder <- c(commandArgs(trailingOnly = TRUE), tempdir())[1]
dir.create(folder, recursive = TRUE, showWarnings = FALSE)
save_figure <- function(name, figure, height = 4) {
  ggsave(file.path(folder, name), figure + theme_bw(), width = 7, height = height, dpi = 110)
}
section <- function(title, value) {
  cat("\n== ", title, "\n\n", sep = "")
  print(value, digits = 6)
}

scores <- data.frame(
  treatment = factor(rep(1:3, each = 6)),
  score = c(2, 3, 8, 6, 5, 6, 5, 9, 10, 13, 8, 9, 8, 6, 12, 11, 11, 12)
)
observed <- pbf(score ~ treatment, scores)
bic <- bf_bic(observed$statistic, 2, 15)
alphas <- c(`alpha = 0` = 0, `alpha = -1/2` = -0.5)

section("Example 1: BIC, and the Sellke bound", c(
  BF01 = 1 / bic, BF10 = bic, `bound at p = .0066` = bf_sellke(0.0066), bound = bf_sellke(pbf(7.16, 2, 15)$p_value)
))
section("Example 2: from sums of squares", setNames(pbf_ss(84, 88, 2, 15, alphas), names(alphas)))
section("Example 3: from F(2, 15) = 7.16", setNames(pbf_f(7.16, 2, 15, alphas), names(alphas)))

variance <- 10^(0:4)
section("Bartlett's paradox: Gonen's BF10 for t = 3", data.frame(
  variance,
  groups_of_10 = round(bf_gonen(3, 10, 10, variance), 2),
  groups_of_20 = round(bf_gonen(3, 20, 20, variance), 2)
))

study <- pbf_simulate(replicates = c(10, 30, 80), tau = c(0, 0.5, 1), seed = 1)
section("Table 1 (accuracy) and Table 2 (consistency)", study)

t <- 10^seq(0, 2.5, length.out = 200)
paradox <- data.frame(
  t, bf10 = c(bf_gonen(t, 20, 20, 1), pbf_t(t, 38)), method = rep(c("Gonen, variance 1", "Pearson"), each = length(t))
)
save_figure("information-paradox.png", {
  ggplot(paradox, aes(t, log10(bf10), linetype = method)) +
    geom_line() +
    geom_hline(yintercept = log10(bf_gonen(Inf, 20, 20, 1)), colour = "grey60") +
    scale_x_log10() +
    coord_cartesian(ylim = c(0, 30)) +
    labs(title = "The information paradox: Gonen's factor is bounded", x = "t, with two groups of 20", y = "log10 BF10")
})

priors <- expand.grid(tau = seq(0, 4, length.out = 300), alpha = c(-0.5, -0.25, -0.1, 0))
priors$density <- dpearson6(priors$tau, priors$alpha, beta = 15 / 2 - priors$alpha - 2, kappa = 6)
save_figure("prior-shapes.png", {
  ggplot(priors, aes(tau, density, colour = factor(alpha))) +
    geom_line() +
    labs(title = "The Pearson Type VI prior for three groups of six", colour = "alpha")
})

draws <- study$posterior
draws$method <- ifelse(is.na(draws$alpha), draws$method, paste0("Pearson, alpha = ", draws$alpha))
save_figure("posterior-boxplots.png", height = 6, {
  ggplot(draws, aes(factor(replicates), post_h0, fill = factor(method, unique(method)))) +
    geom_boxplot(outlier.size = 0.2) +
    facet_wrap(~tau, ncol = 1, labeller = label_both) +
    scale_fill_grey(start = 1, end = 0.35) +
    labs(x = "Replicates in each group", y = "P(H0 | data)", fill = NULL)
})
cat("\nThe three figures are in", folder, "\n")
