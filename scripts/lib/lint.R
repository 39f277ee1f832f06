# Lints every R file of the project.
folders <- c("r-package", "examples", "benchmarks", "scripts")
files <- list.files(folders, "[.]R(md)?$", full.names = TRUE, recursive = TRUE)
options(lintr.linter_file = normalizePath(".lintr"))
lints <- lapply(files, lintr::lint)
invisible(lapply(lints, print))
quit(status = as.integer(sum(lengths(lints)) > 0))
