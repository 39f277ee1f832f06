# The R package beside base R, BayesFactor, metafor and statcheck. A ratio is the peer's time over ours.
library(pbfj)
source("benchmarks/r/timing.R")
set.seed(1)

x <- rnorm(20)
y <- rnorm(20)
looped <- function(call, times, ...) seconds(for (i in seq_len(times)) call(), ...) / times
for (call in list(list("pbf_f", function() pbf_f(4, 2, 15), 2), list("pbf", function() pbf(4, 2, 15), 8))) {
  first <- looped(call[[2]], 20, runs = 5, warm_up = 0)
  warm <- looped(call[[2]], 500)
  peer <- looped(function() t.test(x, y), 500, warm_up = 1)
  report_cost(paste0("one ", call[[1]], "(), calls 21 to 120, against t.test"), first, peer)
  report_cost(paste0("one ", call[[1]], "() against t.test"), warm, peer, call[[3]])
}

base_formula <- function(f, df1, df2, alpha = -0.5) {
  exp(
    lgamma(df1 / 2 + alpha + 1) + lgamma(df2 / 2) - lgamma((df1 + df2) / 2) - lgamma(alpha + 1) +
      (df2 / 2 - alpha - 1) * log1p(df1 * f / df2)
  )
}

rows <- 1e6
f <- runif(rows, 0, 10)
designs <- list(
  whole = list(sample(1:6, rows, TRUE) + 0, sample(10:500, rows, TRUE) + 0),
  fractional = list(runif(rows, 1, 6), runif(rows, 10, 500)),
  large = list(sample(1:6, rows, TRUE) + 0, round(runif(rows, 1e4, 1e12)))
)
cases <- list(
  "calls 2 to 8" = list(df = designs$whole, target = "2", timing = list(runs = 7, warm_up = 0)),
  "whole df" = list(df = designs$whole, target = "3"),
  "whole df as integers" = list(df = lapply(designs$whole, as.integer)),
  "each call after gc()" = list(df = designs$whole, timing = list(collect = TRUE)),
  "fractional df" = list(df = designs$fractional),
  "large df" = list(df = designs$large)
)
for (name in names(cases)) {
  df <- cases[[name]]$df
  calls <- alist(pbf_f(f, df[[1]], df[[2]]), base_formula(f, df[[1]], df[[2]]))
  times <- vapply(calls, function(call) do.call(seconds, c(list(call), cases[[name]]$timing)), 0) / rows
  report(paste0("pbf_f, ", name, ", against base R"), times[1], times[2], c(cases[[name]]$target, "none")[1])
}

for (times in c(1, 10)) {
  columns <- lapply(c(list(f), designs$whole), rep, times)
  time <- seconds(do.call(pbf_f, columns))
  before <- gc(reset = TRUE)["Vcells", 2]
  values <- do.call(pbf_f, columns)
  peak <- gc()["Vcells", 6] - before
  heap <- rJava::.jcall(rJava::.jcall("java/lang/Runtime", "Ljava/lang/Runtime;", "getRuntime"), "J", "totalMemory")
  cat(sprintf(
    "pbf_f on %d million rows: %s (an empty vector alone %s), %.0f MB more in R at the peak, Java heap %.0f MB\n",
    times, duration(time), duration(seconds(numeric(times * rows), 5, 0)), peak, heap / 2^20
  ))
  rm(columns, values)
}

rows <- 1e5
few <- 1:200
t <- rnorm(rows, 1, 2)
size <- sample(10:200, rows, TRUE)
k <- sample(1:6, rows, TRUE)
f <- f[seq_len(rows)]
r2 <- runif(rows, 0, 0.5)
per_value <- function(peer, ...) seconds(suppressMessages(Map(peer, ...)), 3) / length(few)
t_test <- per_value(BayesFactor::ttest.tstat, t[few], size[few], size[few])
one_way <- per_value(BayesFactor::oneWayAOV.Fstat, f[few], size[few], k[few] + 1)
regression <- per_value(BayesFactor::linearReg.R2stat, size[few], k[few], r2[few])
target <- "2000"
report("bf_jzs_t against ttest.tstat", seconds(bf_jzs_t(t, size, size)) / rows, t_test, target)
report("bf_jzs_f against oneWayAOV.Fstat", seconds(bf_jzs_f(f, k, (k + 1) * (size - 1))) / rows, one_way, target)
report("bf_jzs_r2 against linearReg.R2stat", seconds(bf_jzs_r2(r2, size, k)) / rows, regression, target)

some <- 1:2000
studies <- pbf(t = t[some], n1 = size[some], n2 = size[some])
each_of <- function(peer, rows) seconds(suppressMessages(lapply(rows, peer)), 3, 0) / length(rows)
interval <- each_of(function(i) {
  for (side in c(FALSE, TRUE)) BayesFactor::ttest.tstat(t[i], size[i], size[i], c(-0.1, 0.1), complement = side)
}, 1:40)
draws <- each_of(function(i) {
  BayesFactor::ttestBF(rnorm(size[i], 0.3), rnorm(size[i]), posterior = TRUE, iterations = 10000, progress = FALSE)
}, 1:10)
for (prior in c("jzs", "pearson")) {
  equivalence <- seconds(pbf(studies, prior = prior, null = c(-0.1, 0.1)), 5) / length(some)
  report(paste("interval null under", prior, "against ttest.tstat"), equivalence, interval, "100")
  weighed <- pbf(studies, prior = prior)
  estimate <- seconds(pbf_effect(weighed), 5) / length(some)
  report(paste("pbf_effect under", prior, "against 10,000 draws"), estimate, draws, "100")
}
combining <- vapply(c(100, 1000), function(count) seconds(pbf_combine(studies[seq_len(count), ]), 3, 1), 0)
cat(sprintf("pbf_combine of 100 and 1,000 studies: %s and %s\n", duration(combining[1]), duration(combining[2])))

differing <- data.frame(y = rnorm(1000, 0.2, 0.3), se = runif(1000, 0.1, 0.3))
averaging <- vapply(c(100, 1000), function(count) {
  rows <- with(differing[seq_len(count), ], pbf(estimate = y, se = se, prior = "cauchy(0, 0.707)"))
  seconds(pbf_combine(rows, "cauchy(0, 0.707)", model = "averaged", tau = "invgamma(1, 0.15)"), 7)
}, 0)
cumulative <- seconds(metafor::cumul(metafor::rma(y, sei = se, data = differing[1:100, ])), 3, 0)
report("the averaged model of 100 studies against cumul(rma())", averaging[1], cumulative, "3")
report_cost("the averaged model of 1,000 studies against 100", averaging[2], averaging[1], 12)

two_arms <- function(people, count) {
  replicate(count, simplify = FALSE, {
    events <- rbinom(2, people, c(0.3, 0.3 + 0.5 / sqrt(people)))
    cbind(events, people - events)
  })
}
tables <- two_arms(100, 2000)
per_table <- function(tables, ...) seconds(pbf(counts = tables, ...), 5) / length(tables)
contingency <- each_of(function(i) BayesFactor::contingencyTableBF(tables[[i]], "indepMulti", "rows"), some)
report("dirichlet against contingencyTableBF", per_table(tables, prior = "dirichlet"), contingency, "100")
exact <- per_table(tables, prior = "cochrane")
report("cochrane against fisher.test", exact, each_of(function(i) fisher.test(tables[[i]]), some), "1")
report_cost("a million an arm against a hundred", per_table(two_arms(1e6, 200), prior = "cochrane"), exact, 200)

study <- seconds(pbf_simulate(c(10, 30, 80), c(0, 0.5, 1), datasets = 2000))
report("18,000 data sets against 500 oneWayAOV.Fstat", study, 500 * one_way, "1")
for (effect in c(0.25, 0.001)) {
  solving <- seconds(pbf_power(groups = 3, effect = effect, power = 0.8), 21)
  report(paste0("solving n for f = ", effect, " against 10 ttest.tstat"), solving, 10 * t_test, "1")
}

prose <- strrep("The groups were then compared on the second task, as we had planned from the first. ", 5)
results <- sprintf("F(%d, %d) = %.2f, p = %.3f", k[few], size[few], f[few], 1 - pf(f[few], k[few], size[few]))
article <- paste(prose, "It gave", results, ".", collapse = "\n")
longer <- strrep(article, 10)
checking <- function(...) seconds(capture.output(suppressMessages(statcheck::statcheck(article))), ...)
report("pbf_scan, first calls, against statcheck", seconds(pbf_scan(article), 5, warm_up = 0), checking(3))
stopifnot(nrow(pbf_scan(article)) == length(few))
invisible(seconds(pbf_scan(article), 1, warm_up = 4))
# The two take turns, since the machine's speed drifts by more than the margin.
turns <- apply(replicate(15, c(seconds(pbf_scan(article), 51, 0.1), checking(1, 0))), 1, stats::median)
scan <- turns[1]
report(paste("pbf_scan of", nchar(article), "characters against statcheck"), scan, turns[2], "100")
cat(sprintf("pbf_scan of ten times the text: %.1f times the time (target 12)\n", seconds(pbf_scan(longer), 21) / scan))

starts <- c(
  bare = "x <- 1", ours = "library(pbfj); x <- pbf(7.16, 2, 15)",
  peer = "suppressMessages(library(BayesFactor)); x <- oneWayAOV.Fstat(7.16, 6, 3)"
)
times <- apply(replicate(5, vapply(starts, in_new_r, 0)), 1, stats::median)
report("library() to a first result against BayesFactor", times[2] - times[1], times[3] - times[1])
