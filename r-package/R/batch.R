# Long vectors through org.pbfj.batch.Batch.

closed_form_piece <- 2^20
integral_piece <- 2^15

# The option is the method's alternative or flag.
call_batch <- function(method, arguments, log, option = NULL, size = closed_form_piece) {
  run_batch("org/pbfj/batch/Batch", method, as_numbers(arguments), log, option, size)
}

run_batch <- function(class, method, columns, log, option = NULL, size = closed_form_piece) {
  log <- as_flag(log, "log")
  rows <- common_length(columns)
  if (rows == 1) {
    row <- as.double(c(columns, log))
    value <- call_java("org/pbfj/app/r/Vectors", "D", "one", method, row, paste0(option, ""))
    if (!is.na(value)) {
      return(value)
    }
  }
  if (is.character(option)) {
    option <- call_java("org/pbfj/model/Alternative", "Lorg/pbfj/model/Alternative;", "fromLabel", option)
  }
  options <- c(list(), option)
  parts <- pieces(rows, size)
  start_jvm()
  values <- if (length(parts) > 1) numeric(rows)
  refused <- list(count = 0)
  for (i in seq_along(parts)) {
    piece <- parts[[i]]
    arrays <- lapply(unname(rows_of(columns, piece, rows)), as_java_array)
    batch <- do.call(call_java, c(class, "Lorg/pbfj/batch/BatchResult;", method, arrays, options))
    refused <- add_refusals(refused, batch, piece[1])
    computed <- nan_to_na(call_java("org/pbfj/app/r/Vectors", "[D", "drain", batch, log))
    if (is.null(values)) values <- computed else values[piece] <- computed
    rm(batch)
    after_piece(8 * length(piece) * if (length(parts) > 1) length(columns) else 1) # pieces are copies
  }
  warn_refused(refused$count, rows, refused$first, refused$cause)
  values
}

# rJava would pass one number as a scalar.
as_java_array <- function(column) {
  if (length(column) == 1) rJava::.jarray(column) else column
}

add_refusals <- function(refused, batch, first_row) {
  count <- call_java(batch, "I", "refusedRows")
  if (count > 0 && refused$count == 0) {
    refused$first <- first_row + call_java(batch, "I", "firstRefusedRow")
    refused$cause <- call_java(batch, "S", "firstCause")
  }
  refused$count <- refused$count + count
  refused
}

nan_to_na <- function(x) {
  if (anyNA(x)) {
    x[is.na(x)] <- NA_real_
  }
  x
}
