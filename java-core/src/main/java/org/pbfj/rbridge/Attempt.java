package org.pbfj.rbridge;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What came of one row: a value, a refusal with its cause, or (for missing input) neither. */
record Attempt<T>(Request.Row row, Optional<T> value, Optional<String> cause) {
  /** Ends the work on a row whose input is NA. */
  static final class MissingValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    MissingValue() {
      super("a value is missing", null, false, false);
    }
  }

  static <T> Attempt<T> of(Request.Row row, Function<Request.Row, T> work) {
    try {
      return new Attempt<>(row, Optional.of(work.apply(row)), Optional.empty());
    } catch (MissingValue missing) {
      return new Attempt<>(row, Optional.empty(), Optional.empty());
    } catch (IllegalArgumentException | ArithmeticException refusal) {
      return new Attempt<>(
          row, Optional.empty(), Optional.of(String.valueOf(refusal.getMessage())));
    }
  }

  /** A reply with a row for each one of the request, which starts with the "cause" column. */
  static <T> Reply<Attempt<T>> each(Request request, Function<Request.Row, T> work) {
    return reply(request.rows().stream().map(row -> of(row, work)).toList());
  }

  static <T> Reply<Attempt<T>> reply(List<Attempt<T>> attempts) {
    return new Reply<>(attempts).text("cause", Attempt::cause);
  }

  /** The same row with another value. */
  <U> Attempt<U> with(Optional<U> other) {
    return new Attempt<>(row, other, cause);
  }

  <U> Optional<U> map(Function<T, U> part) {
    return value.map(part);
  }

  Optional<String> note(Function<T, List<String>> notes) {
    return value.isPresent() ? Reply.joined(notes.apply(value.get())) : cause;
  }
}
