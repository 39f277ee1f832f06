# Prints the results and files on the command line, after its prior. It fails if a result or a whole file is refused.
arguments <- commandArgs(trailingOnly = TRUE)
inputs <- arguments[-1]
is_path <- file.exists(inputs) | grepl("^[^=<>]*[.][[:alpha:]]{2,5}$", inputs)
failed <- tryCatch(
  suppressWarnings({
    typed <- if (!all(is_path)) pbfj::pbf(inputs[!is_path], prior = arguments[1])
    read <- if (any(is_path)) pbfj::pbf_read(inputs[is_path], prior = arguments[1])
    for (results in Filter(Negate(is.null), list(typed, read))) {
      if (nrow(results) == 0) cat("No test result was found.\n") else print(results, n = Inf)
    }
    anyNA(typed$bf10_high) || any(!read$file %in% read$file[!is.na(read$test) | !is.na(read$text)])
  }),
  pbfj_error = function(error) {
    message(conditionMessage(error))
    TRUE
  }
)
quit(status = as.integer(failed))
