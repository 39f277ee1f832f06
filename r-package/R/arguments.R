# Checks of types and lengths. Domains are the core's to check.

fail <- function(...) {
  stop(errorCondition(paste0(...), class = "pbfj_error"))
}

describe <- function(value) {
  if (is.null(value)) {
    return("NULL")
  }
  shown <- if (is.atomic(value) && length(value) > 0) {
    paste0(" (", encodeString(as.character(value[1]), quote = "\""), if (length(value) > 1) ", ...", ")")
  }
  paste0(class(value)[1], shown)
}

as_number <- function(value, name) {
  if (is.numeric(value) || (is.logical(value) && all(is.na(value)))) {
    return(as.double(value))
  }
  remedy <- if (is.factor(value)) {
    " Convert it with as.numeric(as.character(x))."
  } else if (is.character(value)) {
    " Convert it with as.numeric(), after changing any decimal comma to a point."
  }
  fail("`", name, "` must be numeric, not ", describe(value), ".", remedy)
}

as_numbers <- function(values) {
  for (i in seq_along(values)) {
    values[[i]] <- as_number(values[[i]], names(values)[i])
  }
  common_length(values)
  values
}

as_one_number <- function(value, name) {
  number <- as_number(value, name)
  if (length(number) != 1 || is.na(number)) {
    fail("`", name, "` must be one number, not ", describe(value), ".")
  }
  number
}

as_count <- function(value, name, least) {
  number <- as_one_number(value, name)
  if (number < least || number > 2^53 || number != round(number)) {
    fail("`", name, "` must be a whole number from ", least, " up, not ", number, ".")
  }
  number
}

as_flag <- function(value, name) {
  if (!isTRUE(value) && !isFALSE(value)) {
    fail("`", name, "` must be TRUE or FALSE, not ", describe(value), ".")
  }
  isTRUE(value)
}

as_choices <- function(value, name, choices) {
  found <- if (is.character(value) || is.factor(value)) pmatch(value, choices, duplicates.ok = TRUE) else NA
  if (anyNA(found)) {
    wrong <- if (is.atomic(value)) value[is.na(found)] else value
    fail("`", name, "` must be one of ", toString(dQuote(choices, FALSE)), ", not ", describe(wrong), ".")
  }
  choices[found]
}

as_choice <- function(value, name, choices) {
  if (length(value) != 1) {
    fail("`", name, "` must be one value, not ", length(value), ".")
  }
  as_choices(value, name, choices)
}

alternatives <- c("two.sided", "greater", "less")

as_alternative <- function(alternative) {
  as_choice(alternative, "alternative", alternatives)
}

as_scale <- function(scale) {
  as_choice(scale, "scale", c("jeffreys", "kass-raftery"))
}

# Only length 1 recycles: anything else is more often a slip than a wish.
common_length <- function(columns) {
  sizes <- lengths(columns)
  sizes <- sizes[sizes != 1]
  if (any(sizes != sizes[1])) {
    fail(
      "The lengths do not recycle: ", toString(paste0("`", names(sizes), "` has ", sizes)),
      ". Give each the same length, or length 1."
    )
  }
  if (length(sizes) == 0) 1L else sizes[[1]]
}

check_no_dots <- function(...) {
  if (...length() == 0) {
    return(invisible())
  }
  named <- setdiff(...names(), c("", NA))
  if (length(named) == 0) {
    fail("An unnamed argument is unused. Name options, as in `alpha = 0`.")
  }
  fail("Unknown argument ", toString(paste0("`", named, "`")), ". Check its spelling against the help page.")
}

warn_refused <- function(count, rows, first, cause) {
  if (count > 0) {
    whole <- function(x) format(x, scientific = FALSE)
    warn(
      whole(count), " of ", whole(rows), if (rows == 1) " row" else " rows", " gave NA. ",
      if (count > 1) "The first is row " else "Row ", whole(first), ": ", cause, "."
    )
  }
}

warn_causes <- function(causes) {
  refused <- which(!is.na(causes))
  warn_refused(length(refused), length(causes), refused[1], causes[refused[1]])
}

fail_if_refused <- function(table) {
  if (!is.null(table[["cause"]])) {
    fail(stats::na.omit(table[["cause"]])[1], ".")
  }
}

values_of <- function(table) {
  table <- typed_frame(table, list(value = NA_real_, cause = NA_character_))
  warn_causes(table$cause)
  table$value
}

warn <- function(...) {
  warning(warningCondition(paste0(...), class = "pbfj_warning"))
}

need_package <- function(name, purpose) {
  if (!requireNamespace(name, quietly = TRUE)) {
    fail(purpose, " needs the ", name, " package: install.packages(\"", name, "\").")
  }
}
