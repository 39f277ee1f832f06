#' Read articles and sheets from files
#'
#' PDF, DOCX, ODT, HTML, JATS and TEI XML, Markdown, LaTeX and plain text are
#' scanned as by [pbf_scan()]. CSV, TSV and XLSX are read as the sheets of
#' [pbf()], with their other columns kept. What a file is follows from its bytes.
#' One that is damaged, locked, only images, unsupported, beyond 100 MB or beyond
#' 200 MB unzipped gives one row with the cause. PDFs need the pdftools package,
#' and XLSX files readxl.
#'
#' @param paths Files and folders. A folder gives every file below it that is not hidden.
#' @param ... Options of [pbf()], such as `prior`, each with one value.
#' @param tests The tests to scan for: `"all"`, or any of `"t"`, `"F"`, `"r"`,
#'   `"chisq"` and `"z"`.
#' @param progress Whether a run that passes two seconds shows a progress bar.
#' @return A result like that of [pbf()] on text, with `file` and, for a PDF,
#'   `page`. Workbooks add `worksheet`.
#' @seealso [summary.pbf()] and [plot.pbf()] for many results at a glance.
#' @examples
#' path <- tempfile(fileext = ".txt")
#' writeLines("Recall differed, F(2, 15) = 7.16, as did choice, X2(2, N = 170) = 9.1.", path)
#' pbf_read(path)
#' @export
pbf_read <- function(paths, ..., tests = "all", progress = TRUE) {
  given <- one_each(pbf_options(...))
  tests <- as_tests(tests)
  if (!is.character(paths) || anyNA(paths)) {
    fail("`paths` must be the names of files or folders, not ", describe(paths), ".")
  }
  files <- unlist(lapply(paths, files_below))
  bar <- progress_bar(length(files), as_flag(progress, "progress"))
  on.exit(bar$close())
  parts <- lapply(files, function(file) {
    on.exit(bar$advance(1))
    part <- tryCatch(read_file(file, given, tests), pbfj_unreadable = function(error) refused_file(error, given))
    structure(c(part, list(file = file)), rows = nrow(part))
  })
  empty <- c(lapply(c(first_shape, reading_shape, later_shape), `[`, 0), list(file = character(), page = integer()))
  result <- in_order(stack_tables(c(list(structure(empty, rows = 0)), parts)))
  warn_causes(result[["cause"]])
  result$cause <- NULL
  result
}

files_below <- function(path) {
  if (!dir.exists(path)) {
    return(path)
  }
  files <- sort(list.files(sub("(.)/+$", "\\1", path), recursive = TRUE, full.names = TRUE), method = "radix")
  files[!startsWith(basename(files), "~$")]
}

unreadable <- function(...) {
  stop(errorCondition(paste0(...), class = "pbfj_unreadable"))
}

# Whatever goes wrong in getting at a file's contents is that file's cause.
opening <- function(code, what = "") {
  tryCatch(code, error = function(error) {
    unreadable(
      if (!inherits(error, c("pbfj_error", "pbfj_unreadable"))) what, sub("[.]?\\s*$", "", conditionMessage(error))
    )
  })
}

refused_file <- function(error, given) {
  weigh(list(caveats = caveat("refused", conditionMessage(error))), given)
}

read_file <- function(file, given, tests) {
  start_jvm() # whose failure is no file's
  contents <- opening(file_contents(file), "the file cannot be opened: ")
  if (is.null(contents$pages)) {
    return(read_sheets(contents, given))
  }
  text <- opening(as_text(paste(contents$pages, collapse = "\n"), "text"))
  result <- scan_documents(text, given, tests)
  if (contents$paged) {
    result$page <- findInterval(result$start, cumsum(c(1, nchar(contents$pages) + 1)))
  }
  result[setdiff(names(result), place_columns)]
}

file_contents <- function(file) {
  if (!utils::file_test("-f", file)) {
    unreadable("there is no such file")
  }
  # An absolute path, which R cannot take for a URL or for its standard input.
  path <- normalizePath(file)
  size <- file.size(path)
  start <- call_table("peek", list(size = size), file = if (size > 0) read_bytes(path, 1024) else raw())
  fail_if_refused(start)
  if (start$pdf == 1) {
    return(list(pages = pdf_pages(path), paged = TRUE))
  }
  contents <- call_table("open", list(name = basename(file)), file = read_bytes(path, size))
  fail_if_refused(contents)
  if (is.null(contents[["workbook"]])) {
    contents
  } else if (contents$workbook == 1) {
    workbook_cells(path)
  } else {
    list(pages = contents$text, paged = FALSE)
  }
}

read_bytes <- function(path, size) {
  input <- file(path, "rb", raw = TRUE)
  on.exit(close(input))
  readBin(input, "raw", size)
}

# The words in their own order, since pdf_text() sets the columns of a page side by side.
pdf_pages <- function(path) {
  need_package("pdftools", "reading a PDF")
  pages <- tryCatch(suppressMessages(pdftools::pdf_data(path)), error = function(error) {
    locked <- grepl("password|locked", conditionMessage(error), ignore.case = TRUE)
    unreadable(if (locked) "the PDF is locked with a password" else "the PDF is damaged")
  })
  pages <- vapply(pages, function(words) {
    ends_line <- abs(c(diff(words$y), Inf)) > 0.6 * words$height
    paste(rbind(words$text, c(" ", "\n")[1 + ends_line]), collapse = "")
  }, "")
  if (!any(grepl("\\S", pages))) {
    unreadable("the PDF holds no text, only images: run OCR on it first")
  }
  pages
}

workbook_cells <- function(path) {
  need_package("readxl", "reading an XLSX file")
  # readxl goes by the extension.
  copy <- tempfile(fileext = ".xlsx")
  on.exit(unlink(copy))
  file.copy(path, copy)
  worksheets <- lapply(readxl::excel_sheets(copy), function(name) {
    columns <- readxl::read_xlsx(
      copy, name, col_names = FALSE, col_types = "list", .name_repair = "minimal", progress = FALSE
    )
    numbers <- lapply(columns, vapply, function(cell) if (is.numeric(cell)) cell else NA_real_, 0)
    texts <- lapply(columns, vapply, function(cell) if (is.numeric(cell)) NA_character_ else as.character(cell), "")
    cells <- stats::setNames(
      c(numbers, texts), paste(rep(c("number", "text"), each = length(columns)), seq_along(columns), recycle0 = TRUE)
    )
    structure(c(list(worksheet = name), cells), rows = nrow(columns))
  })
  request <- stack_tables(worksheets)
  cells <- call_table("worksheets", request, table_rows(request))
  fail_if_refused(cells)
  cells
}

# The core gives each sheet's header as its first row.
read_sheets <- function(cells, given) {
  rows <- table_rows(cells)
  cells <- lapply(cells, rep_len, rows)
  worksheet <- cells[["worksheet"]] %|% rep("", rows)
  stack_frames(lapply(unique(worksheet), function(name) {
    own <- lapply(cells, `[`, worksheet == name)
    sheet <- sheet_frame(own)
    result <- opening(weigh_sheet(sheet, given, keep = FALSE, own[["ragged"]][-1]))
    result$worksheet <- if (nzchar(name)) rep(name, nrow(result))
    names(sheet)[names(sheet) %in% c("file", "page")] <- paste0(intersect(names(sheet), c("file", "page")), "_own")
    if (nrow(result) == nrow(sheet)) with_kept(result, lapply(sheet, as_typed)) else result
  }))
}

sheet_frame <- function(cells) {
  count <- length(cells$width)
  columns <- lapply(seq_len(cells$width[1]), function(i) {
    text <- cells[[paste("text", i)]] %|% rep(NA_character_, count)
    number <- cells[[paste("number", i)]] %|% rep(NA_real_, count)
    # With an exponent, a number's point cannot be taken for a mark of thousands.
    body <- if (all(is.na(text[-1]))) number else fill(text, sub("([.]\\d{3})$", "\\1e0", number))
    list(header = fill(text[1], number[1], TRUE), body = body[-1])
  })
  headers <- vapply(columns, function(column) if (is.na(column$header)) "" else as.character(column$header), "")
  as_frame(stats::setNames(lapply(columns, `[[`, "body"), headers), count - 1)
}

# Numbers where nothing is lost by it, which an id such as "007" would be.
as_typed <- function(column) {
  if (!is.character(column)) {
    return(column)
  }
  column[column %in% "NA"] <- NA
  is_number <- grepl("^-?(0|[1-9][0-9]{0,14}|[0-9]*[.][0-9]+)(e-?[0-9]+)?$", column)
  if (all(is_number | is.na(column))) as.double(column) else column
}
