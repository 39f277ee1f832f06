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
      pbf_compare = pbf_compare(result), pbf_posterior = pbf_posterior(result), pbf_power = pbf_power(9, effect = 1)
    ),
    pbf_simulate = pbf_simulate(3, 0, datasets = 2, seed = 1)[1:3]
  )
  columns <- Map(function(table, name) {
    paste0(name, " gives ", class(table)[1], "$", names(table), ": ", vapply(table, typeof, ""))
  }, tables, names(tables))
  c(sort(sub("^pbf_options", "pbf takes options ", unname(signatures)), method = "radix"), unname(unlist(columns)))
}

test_that("the public API is the listed one", {
  listed <- readLines(project_file("api", "r.txt"))
  expect_identical(setdiff(listed, public_api()), character(), label = "Released entries that have gone or changed")
  expect_identical(setdiff(public_api(), listed), character(), label = "Entries to add to api/r.txt")
})
