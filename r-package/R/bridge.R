# Tables to and from the core, as bytes in the layout that org.pbfj.rbridge.Reply describes.

call_table <- function(operation, columns, rows = common_length(columns)) {
  request <- encode_table(columns, rows)
  reply <- call_java("org/pbfj/rbridge/Bridge", "[B", "call", operation, request)
  after_piece(length(reply))
  decode_table(reply)
}

# For operations whose rows stand alone.
call_rows <- function(operation, columns, size = 20000) {
  rows <- common_length(columns)
  call_pieces(operation, columns, pieces(rows, size))
}

call_pieces <- function(operation, columns, parts) {
  rows <- common_length(columns)
  stack_tables(lapply(parts, function(piece) call_table(operation, rows_of(columns, piece, rows), length(piece))))
}

stack_tables <- function(tables) {
  if (length(tables) == 1) tables[[1]] else list2DF(do.call(Map, c(list(f = c), unname(tables))))
}

encode_table <- function(columns, rows) {
  integers <- function(x) writeBin(as.integer(x), raw(), endian = "little")
  strings <- function(x) c(integers(length(x)), writeBin(utf8_bytes(x), raw(), useBytes = TRUE))
  encoded <- lapply(columns, function(column) {
    if (is.character(column)) {
      levels <- unique(column[!is.na(column)])
      c(integers(c(1, length(column))), strings(levels), integers(match(column, levels)))
    } else {
      c(integers(c(0, length(column))), writeBin(as.double(column), raw(), endian = "little"))
    }
  })
  do.call(c, c(list(integers(rows), strings(names(columns))), unname(encoded)))
}

decode_table <- function(bytes) {
  input <- rawConnection(bytes)
  on.exit(close(input))
  integers <- function(n) readBin(input, "integer", n, endian = "little")
  strings <- function() mark_utf8(readBin(input, "character", integers(1)))
  rows <- integers(1)
  names <- strings()
  columns <- lapply(stats::setNames(nm = names), function(name) {
    switch(integers(2)[1] + 1,
      nan_to_na(readBin(input, "double", rows, endian = "little")),
      strings()[integers(rows)],
      as.logical(integers(rows))
    )
  })
  list2DF(columns, rows)
}

nan_to_na <- function(x) {
  if (anyNA(x)) {
    x[is.na(x)] <- NA_real_
  }
  x
}

# Text that is not UTF-8 is taken as Windows-1252, which holds all that Latin-1 prints.
utf8_bytes <- function(text) {
  legacy <- Encoding(text) == "latin1" | !validUTF8(text)
  if (any(legacy)) {
    text[legacy] <- iconv(text[legacy], "CP1252", "UTF-8", sub = "?")
  }
  as.vector(text)
}

mark_utf8 <- function(text) {
  Encoding(text) <- "UTF-8"
  text
}
