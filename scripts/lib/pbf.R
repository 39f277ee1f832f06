# Prints each result given on the command line, and fails if one has no Bayes factor.
results <- suppressWarnings(pbfj::pbf(commandArgs(trailingOnly = TRUE)))
print(results, n = Inf)
quit(status = as.integer(anyNA(results$bf10_low)))
