# This checkout's package beside a released one, whose library is the argument. Each runs in a process of
# its own, and the two take turns at every task, since the machine's speed drifts.
source("benchmarks/r/timing.R")

inputs <- quote({
  set.seed(1)
  f <- runif(1e6, 0, 10)
  small <- f / 5
  df1 <- sample(1:6, 1e6, TRUE) + 0
  df2 <- sample(10:500, 1e6, TRUE) + 0
  t <- rnorm(1e5, 1, 2)
  size <- sample(10:200, 1e5, TRUE)
  studies <- pbf(t = t[1:2000], n1 = size[1:2000], n2 = size[1:2000], prior = "jzs")
  prose <- strrep("The groups were then compared on the second task, as we had planned from the first. ", 5)
  results <- sprintf("F(%d, %d) = %.2f, p = %.3f", df1, df2, f, 1 - pf(f, df1, df2))[1:200]
  article <- paste(prose, "It gave", results, ".", collapse = "\n")
  jats <- rep(list.files(Sys.getenv("PBFJ_EXTERNAL_DATA"), "[.]n?xml$", full.names = TRUE, recursive = TRUE), 4)
  NULL
})

start <- function(library) {
  process <- parallel::makeCluster(1, master = "127.0.0.1")
  parallel::clusterExport(process, "seconds")
  parallel::clusterCall(process, base::library, "pbfj", lib.loc = library, character.only = TRUE)
  parallel::clusterCall(process, eval, inputs, globalenv())
  process
}

tasks <- alist(
  "500 single pbf_f()" = for (i in 1:500) pbf_f(4, 2, 15),
  "200 single pbf()" = for (i in 1:200) pbf(4, 2, 15),
  "pbf_f() on a million rows" = pbf_f(f, df1, df2),
  "pbf() on a million rows" = pbf(f, df1, df2),
  "... of which none is significant, so that none gets a note" = pbf(small, df1, df2),
  "bf_jzs_t() on 100,000 rows" = bf_jzs_t(t, size, size),
  "an interval null on 2,000 rows" = pbf(studies, null = c(-0.1, 0.1)),
  "pbf_effect() on 2,000 rows" = pbf_effect(studies),
  "pbf_combine() of 1,000 studies" = pbf_combine(studies[1:1000, ]),
  "pbf_scan() of 200 results" = pbf_scan(article),
  "pbf_read() of JATS articles" = suppressWarnings(pbf_read(jats)),
  "pbf_simulate()" = pbf_simulate(c(10, 30, 80), c(0, 0.5, 1), datasets = 2000),
  "pbf_power()" = pbf_power(groups = 3, effect = 0.25, power = 0.8)
)

if (Sys.getenv("PBFJ_EXTERNAL_DATA") == "") {
  tasks[["pbf_read() of JATS articles"]] <- NULL
}

processes <- lapply(list(NULL, commandArgs(TRUE)[1]), start)
timed <- function(task, ...) {
  timing <- as.call(list(quote(seconds), task, ...))
  vapply(processes, function(process) parallel::clusterCall(process, eval, timing, globalenv())[[1]], 0)
}
for (name in names(tasks)) {
  timed(tasks[[name]], runs = 1, warm_up = 3)
  turns <- apply(replicate(9, timed(tasks[[name]], runs = 1, warm_up = 0.1)), 1, stats::median)
  report_cost(paste(name, "against the release"), turns[1], turns[2], 1.1)
}
invisible(lapply(processes, parallel::stopCluster))
