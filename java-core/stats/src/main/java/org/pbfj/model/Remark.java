package org.pbfj.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.pbfj.base.Internal;

/**
 * A caveat as data: something that a reader must know to trust a number or to see what it tests.
 * Results store its code and values, and its words are made from those.
 *
 * @param code which caveat it is, such as "null_value"; "note" holds free text
 * @param values what its words mention
 */
public record Remark(String code, List<String> values) implements Serializable {
  /** Copies the values. */
  public Remark {
    values = List.copyOf(values);
  }

  /** Returns the caveat with the given code and values. */
  public static Remark of(String code, String... values) {
    return new Remark(code, List.of(values));
  }

  /** Reads what {@link #store} wrote. */
  public static List<Remark> restore(String stored) {
    List<Remark> remarks = new ArrayList<>();
    for (String part : stored.split(";", -1)) {
      String[] halves = part.split("=", 2);
      if (!halves[0].isBlank() && !Kinds.isMark(halves[0].strip())) {
        String[] values = halves.length == 1 ? new String[0] : halves[1].split("\\|", -1);
        remarks.add(
            new Remark(halves[0].strip(), Arrays.stream(values).map(Remark::unescape).toList()));
      }
    }
    return List.copyOf(remarks);
  }

  /** Writes caveats as one string, such as "welch;null_value=1.25". */
  public static String store(List<Remark> remarks) {
    return joined(remarks, Remark::toString, ";");
  }

  /** Returns each caveat in words. */
  public static List<String> inWords(List<Remark> remarks) {
    return remarks.isEmpty()
        ? List.of()
        : remarks.stream().map(Remark::words).filter(words -> !words.isEmpty()).toList();
  }

  /**
   * Returns the caveats as the column "note" has them.
   *
   * @hidden
   */
  @Internal
  public static String note(List<Remark> remarks) {
    return joined(remarks, Remark::words, "; ");
  }

  /** Returns the caveat in words. A code from a later release is shown as it stands. */
  public String words() {
    Code known = Code.named(code);
    if (known == null) {
      return values.isEmpty() ? code : code + ": " + String.join(", ", values);
    }
    return known.words(values);
  }

  /** Returns whether it follows from the hypotheses or the numbers, and not from the source. */
  public boolean isDerived() {
    return role() == Code.Role.DERIVED;
  }

  /** Returns whether it says why there is no Bayes factor. */
  public boolean isRefusal() {
    return role() == Code.Role.REFUSAL;
  }

  @Override
  public String toString() {
    StringJoiner written = new StringJoiner("|", code + "=", "").setEmptyValue(code);
    for (String value : values) {
      written.add(value.replace("%", "%25").replace(";", "%3B").replace("|", "%7C"));
    }
    return written.toString();
  }

  private static String joined(
      List<Remark> remarks, Function<Remark, String> written, String separator) {
    String all = "";
    for (int i = 0; i < remarks.size(); i++) {
      String next = written.apply(remarks.get(i));
      all = all.isEmpty() ? next : next.isEmpty() ? all : all + separator + next;
    }
    return all;
  }

  private Code.Role role() {
    Code known = Code.named(code);
    return known == null ? Code.Role.STATED : known.role;
  }

  private static String unescape(String value) {
    return value.replace("%7C", "|").replace("%3B", ";").replace("%25", "%");
  }
}
