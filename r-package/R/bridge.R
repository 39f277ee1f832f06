# Tables to and from the core, as bytes in the layout that org.pbfj.app.r.Wire describes. A table is a list of
# columns, of which one of length 1 serves all rows. The core leaves out a column that is missing throughout.

call_table <- function(analysis, columns, rows = common_length(columns), file = raw()) {
  reply <- call_java("org/pbfj/app/r/Bridge", "[B", "call", analysis, encode_table(columns, rows), file)
  table <- decode_table(reply)
  after_piece(length(reply) + length(file) + 8 * sum(lengths(table)))
  for (repeated in names(table)[lengths(table) == 0]) {
    table[[repeated]] <- nan_to_na(as.double(columns[[repeated]]))
  }
  table
}

# Calls an analysis whose rows stand alone. Each answer's `row` is that of its input.
call_rows <- function(analysis, columns, size = 20000) {
  rows <- common_length(columns)
  if (rows <= size) call_table(analysis, columns, rows) else call_pieces(analysis, columns, pieces(rows, size))
}

call_pieces <- function(analysis, columns, parts) {
  rows <- common_length(columns)
  stack_tables(lapply(parts, function(piece) {
    table <- call_table(analysis, rows_of(columns, piece, rows), length(piece))
    table[["row"]] <- if (!is.null(table[["row"]])) piece[table[["row"]]]
    table
  }))
}

table_rows <- function(table) {
  rows <- attr(table, "rows")
  if (is.null(rows)) nrow(table) else rows
}

# Columns that a table lacks are filled with NA, and one whose types differ becomes text.
stack_tables <- function(tables) {
  if (length(tables) == 1) {
    return(tables[[1]])
  }
  sizes <- vapply(tables, table_rows, 0)
  columns <- lapply(stats::setNames(nm = unique(unlist(lapply(tables, names)))), function(name) {
    parts <- lapply(tables, .subset2, name)
    if (all(lengths(parts) == 1) && length(unique(parts)) == 1) {
      return(parts[[1]])
    }
    short <- lengths(parts) != sizes
    parts[short] <- Map(function(part, size) rep_len(if (is.null(part)) NA else part, size), parts[short], sizes[short])
    unlist(parts, use.names = FALSE)
  })
  structure(columns, rows = sum(sizes))
}

stack_frames <- function(frames) {
  in_order(stack_tables(frames), NULL, character())
}

# A data frame with the columns of `shape`, each of which is an NA of its type.
typed_frame <- function(table, shape, class = NULL) {
  rows <- table_rows(table)
  columns <- shape
  blanks <- list()
  for (name in names(shape)) {
    column <- .subset2(table, name)
    if (is.null(column) || (length(column) == 1 && is.na(column))) {
      # Empty columns of one type share their memory.
      type <- typeof(shape[[name]])
      column <- blanks[[type]] <- blanks[[type]] %|% rep_len(shape[[name]], rows)
    } else if (typeof(column) != typeof(shape[[name]])) {
      storage.mode(column) <- typeof(shape[[name]])
    }
    columns[[name]] <- if (length(column) == rows) column else rep_len(column, rows)
  }
  as_frame(columns, rows, class)
}

as_frame <- function(columns, rows, class = NULL) {
  attributes(columns) <- list(names = names(columns), row.names = .set_row_names(rows), class = c(class, "data.frame"))
  columns
}

# The core's columns, each as an NA of its type, the codes of its remarks, and the measures that are ratios.
core_names <- function() {
  if (is.null(jvm$names)) {
    table <- call_table("names", list(all = TRUE))
    blanks <- list(TEXT = NA_character_, NUMBER = NA_real_, WHOLE = NA_integer_, FLAG = NA)
    jvm$names <- list(
      shape = stats::setNames(blanks[table$type], table$name)[table$type %in% names(blanks)],
      codes = table$name[table$type == "CODE"], ratios = table$name[table$type == "RATIO"]
    )
  }
  jvm$names
}

# Calls an analysis that gives one text, or NA, for each row.
core_words <- function(analysis, columns) {
  typed_frame(call_rows(analysis, columns), text_columns("text"))$text
}

significance_level <- function() {
  start_jvm()
  rJava::.jfield("org/pbfj/base/Significance", "D", "LEVEL")
}

shape_of <- function(columns) core_names()$shape[columns]

number_columns <- function(...) lapply(stats::setNames(nm = c(...)), function(name) NA_real_)

text_columns <- function(...) lapply(stats::setNames(nm = c(...)), function(name) NA_character_)

encode_table <- function(columns, rows) {
  strings <- character()
  sizes <- lengths(columns, use.names = FALSE)
  for (i in seq_along(columns)) {
    column <- columns[[i]]
    if (is.character(column)) {
      levels <- if (length(column) > 1) unique.default(column) else column
      levels <- levels[!is.na(levels)]
      columns[[i]] <- match(column, levels) + length(strings)
      strings <- c(strings, levels)
      sizes[i] <- -sizes[i]
    }
  }
  strings <- c(strings, names(columns))
  # The core decodes the rest. R would take Latin-1's unused codes for Windows-1252 too.
  marked <- Encoding(strings) == "latin1"
  if (any(marked)) {
    strings[marked] <- iconv(strings[marked], "CP1252", "UTF-8", sub = "?")
  }
  text <- writeBin(as.vector(strings), raw(), useBytes = TRUE)
  head <- writeBin(as.integer(c(rows, length(columns), length(strings), length(text), sizes)), raw(), endian = "little")
  numbers <- writeBin(as.double(unlist(columns, use.names = FALSE)), raw(), endian = "little")
  if (rows < 1000) {
    return(c(head, text, numbers))
  }
  # A connection joins long raw vectors far faster than c() does.
  output <- rawConnection(c(head, text), "ab")
  on.exit(close.connection(output))
  writeBin(numbers, output)
  rawConnectionValue(output)
}

decode_table <- function(bytes) {
  input <- rawConnection(bytes)
  on.exit(close.connection(input))
  counts <- readBin(input, "integer", 4, endian = "little")
  sizes <- readBin(input, "integer", counts[2], endian = "little")
  # From a connection, R would cut a string at 10,000 bytes.
  strings <- mark_utf8(readBin(readBin(input, "raw", counts[4]), "character", counts[3]))
  counted <- abs(sizes)
  is_long <- counted >= 10000
  ends <- cumsum(counted * !is_long)
  numbers <- readBin(input, "double", max(0, ends), endian = "little")

  columns <- vector("list", counts[2])
  for (i in seq_along(sizes)) {
    column <- if (is_long[i]) {
      call_java("org/pbfj/app/r/Wire", "[D", "nextColumn")
    } else {
      numbers[if (counted[i] > 0) (ends[i] - counted[i] + 1):ends[i]]
    }
    columns[[i]] <- if (sizes[i] < 0) strings[column] else column
  }
  attributes(columns) <- list(names = strings[counts[3] - counts[2] + seq_along(sizes)], rows = counts[1])
  columns
}

mark_utf8 <- function(text) {
  Encoding(text) <- "UTF-8"
  text
}
