# The one migration of results that release 0.1.0 saved. They have no column for the prior, the design, the
# caveats or the options, so those are recovered from the words and numbers that they do have.

# As 0.1.0 wrote them. An NA code is a note that is worked out anew from the numbers.
notes_of_0_1_0 <- c(
  "^Welch's degrees of freedom make this Bayes factor an approximation$" = "welch",
  "^sphericity-corrected degrees of freedom make this Bayes factor an approximation$" = "sphericity_corrected",
  "^a repeated-measures F test assumes sphericity$" = "repeated_measures",
  "^a sequential \\(type I\\) test$" = "sequential",
  "^H0 is a value of (.*)$" = "null_value",
  "^response (.*)$" = "response",
  "^error stratum (.*)$" = "stratum",
  "^([0-9]+) rows? w[a-z]+ dropped as missing$" = "dropped",
  "^the text calls the test one-sided, but it was read as two-sided$" = "called_one_sided",
  "^fractional degrees of freedom \\(Welch" = NA,
  "^alpha = .* is outside the paper's range" = NA,
  "^only a bound is reported" = NA,
  "^prior_h1 = .* is out of range" = NA
)

upgrade <- function(x) {
  absent <- setdiff(later_columns, names(x))
  if (length(absent) > 0 && all(c("prior", "caveats") %in% absent)) {
    # Any other column of these names is the user's own.
    own <- names(x) %in% later_columns
    names(x)[own] <- paste0(names(x)[own], "_own")
    absent <- later_columns
  }
  x[absent] <- lapply(shape_of(absent), rep_len, nrow(x))
  old <- which(is.na(x$scale) & !is.na(x$alternative))
  if (length(old) == 0) {
    return(x)
  }
  rows <- as.data.frame(x)[old, , drop = FALSE]
  if (any(is.na(rows$prior) & is.na(rows$alpha) & !is.na(rows$log_bf10))) {
    fail("`x` has lost its column `prior`. Use the whole result of pbf().")
  }
  refused <- is.na(rows$log_bf10) & is.na(rows[["bf10_high"]] %|% NA)
  valid <- is.na(rows$prior) & is.finite(rows$alpha) & rows$alpha > -1
  x$prior[old[valid]] <- prior_pearson(rows$alpha[valid])
  x$caveats[old] <- fill(rows$caveats, unlist(Map(caveats_of_note, rows$note, refused)))
  x$prior_h1[old] <- fill(rows$prior_h1, implied_prior_h1(rows))
  x$scale[old] <- implied_scale(rows)
  x
}

caveats_of_note <- function(note, refused) {
  if (is.na(note) || refused) {
    return(caveat("refused", note, when = !is.na(note)))
  }
  caveats <- vapply(strsplit(note, "; ", fixed = TRUE)[[1]], function(words) {
    known <- Position(function(pattern) grepl(pattern, words), names(notes_of_0_1_0))
    if (is.na(known)) {
      return(caveat("note", words))
    }
    values <- regmatches(words, regexec(names(notes_of_0_1_0)[known], words))[[1]][-1]
    do.call(caveat, c(notes_of_0_1_0[[known]], as.list(values), when = !is.na(notes_of_0_1_0[[known]])))
  }, "")
  Reduce(join_caveats, unname(caveats))
}

implied_prior_h1 <- function(rows) {
  moved <- abs(rows$post_h1 - stats::plogis(rows$log_bf10)) > 1e-12
  ifelse(moved %in% TRUE, signif(stats::plogis(stats::qlogis(rows$post_h1) - rows$log_bf10), 10), 0.5)
}

# Both scales call some Bayes factors "strong". Those rows follow the others.
implied_scale <- function(rows) {
  fits <- function(scale) {
    words <- typed_frame(call_rows("format", list(log_bf10 = rows$log_bf10, scale = scale)), text_columns("evidence"))
    (words$evidence == rows$evidence) %in% TRUE | is.na(rows$evidence)
  }
  jeffreys <- fits("jeffreys")
  other <- fits("kass-raftery")
  ifelse(other & (!jeffreys | any(other & !jeffreys)), "kass-raftery", "jeffreys")
}
