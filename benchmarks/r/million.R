# pbf() on a million rows beside pf(). Each figure is from a new process, since a JVM gets faster with use.
source("benchmarks/r/timing.R")

calls <- quote({
  set.seed(1)
  f <- runif(1e6, 0, 10)
  df1 <- sample(1:6, 1e6, TRUE) + 0
  df2 <- sample(10:500, 1e6, TRUE) + 0
  # The two take turns, since the machine's speed drifts.
  times <- replicate(6, c(once(pbfj::pbf(f, df1, df2)), once(pf(f, df1, df2, lower.tail = FALSE))))
  c(first = times[1, 1], later = stats::median(times[1, -1]), peer = stats::median(times[2, ]))
})

in_new_process <- function(...) {
  process <- parallel::makeCluster(1, master = "127.0.0.1")
  on.exit(parallel::stopCluster(process))
  parallel::clusterCall(process, assign, "once", function(code) system.time(code, FALSE)[["elapsed"]], globalenv())
  parallel::clusterCall(process, eval, calls, globalenv())[[1]]
}

times <- apply(vapply(1:7, in_new_process, numeric(3)), 1, stats::median)
report_cost("pbf on a million rows, calls 2 to 6, against pf", times[["later"]], times[["peer"]], 5)
report_cost("... the first call, which starts Java", times[["first"]], times[["peer"]])
