public_api <- function() {
  namespace <- asNamespace("pbfj")
  methods <- getNamespaceInfo(namespace, "S3methods")
  functions <- c(getNamespaceExports(namespace), paste(methods[, 1], methods[, 2], sep = "."), "pbf_options")
  signatures <- vapply(functions, function(name) {
    arguments <- vapply(formals(get(name, namespace)), deparse1, "")
    paste0(name, "(", toString(paste0(names(arguments), ifelse(arguments == "", "", " = "), arguments)), ")")
  }, "")
  result <- pbf(7.16, 2, 15)
  tables <- c(
    list(
      pbf = result, pbf.character = pbf("t(9) = 2"), pbf_scan = pbf_scan("t(9) = 2"), tidy = tidy(result),
      pbf_compare = pbf_compare(result), pbf_posterior = pbf_posterior(result), pbf_power = pbf_power(9, effect = 1),
      pbf_effect = pbf_effect("t(9) = 2"), pbf_robustness = pbf_robustness(result), summary = summary(result),
      pbf_combine = pbf_combine("t(9) = 2"), pbf_adjust = pbf_adjust(result)["q_value"],
      pbf_read = pbf_read(character())
    ),
    pbf_simulate = pbf_simulate(3, 0, datasets = 2, seed = 1)[1:3]
  )
  columns <- Map(function(table, name) {
    paste0(name, " gives ", class(table)[1], "$", names(table), ": ", vapply(table, typeof, ""))
  }, tables, names(tables))
  c(sort(sub("^pbf_options", "pbf takes options ", unname(signatures)), method = "radix"), unname(unlist(columns)))
}

# Arguments after the dots take no position and no abbreviation from the ones before them.
extends <- function(entry, current) {
  longer <- current[startsWith(current, sub("[)]$", ", ", entry))]
  added <- substring(longer, nchar(entry) + 2)
  endsWith(entry, ")") && any(grepl("...", entry, fixed = TRUE) | startsWith(added, "..."))
}

test_that("the public API is the listed one", {
  listed <- readLines(project_file("api", "r.txt"))
  current <- public_api()
  gone <- Filter(function(entry) !extends(entry, current), setdiff(listed, current))
  expect_identical(gone, character(), label = "Released entries that have gone or changed")
  expect_identical(setdiff(current, listed), character(), label = "Entries to add to api/r.txt")
  for (table in c("pbf", "pbf.character", "pbf_scan", "tidy", "pbf_power")) {
    columns <- function(entries) entries[startsWith(entries, paste(table, "gives"))]
    expect_identical(columns(current), columns(listed), label = paste("The order of the columns of", table))
  }
})
