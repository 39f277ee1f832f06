package org.pbfj.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;

/**
 * Every kind of test, and how a row names it.
 *
 * <p>A row has its kind's tag in the column "test". The kinds of release 0.3.0 are saved under
 * their family there, so the tag of counts or a measure stands as a mark among the "caveats", and
 * that of a contrast in "type".
 *
 * @hidden
 */
@Internal
public final class Kinds {
  private static final String MEASURE_MARK = "ratio";
  private static final Map<String, Kind> BY_TAG = new ConcurrentHashMap<>();
  private static final Set<String> SAVED_AS_FAMILY;
  private static final Map<String, String> MARKS = new HashMap<>();

  static {
    List.of(FStatistic.KIND, TStatistic.KIND, Correlation.KIND, Contrast.KIND).forEach(Kinds::add);
    List.of(ChiSquare.KIND, ZStatistic.KIND, Counts.KIND).forEach(Kinds::add);
    List.of(Estimate.KIND, Ratio.PRINTED).forEach(Kinds::add);
    MARKS.put(Counts.KIND.tag(), Counts.KIND.tag());
    for (Map<String, Kind> measures : List.of(Ratio.KINDS, Estimate.STANDARDISED)) {
      measures.values().forEach(Kinds::add);
      measures.keySet().forEach(tag -> MARKS.put(tag, MEASURE_MARK + "=" + tag));
    }
    SAVED_AS_FAMILY = Set.copyOf(BY_TAG.keySet());
  }

  private Kinds() {}

  /** Lets rows with the kind's tag be read. */
  public static void add(Kind kind) {
    BY_TAG.put(kind.tag(), kind);
  }

  public static Collection<Kind> all() {
    return List.copyOf(BY_TAG.values());
  }

  /** Returns the kind that a row names, whether or not its numbers make a test. */
  public static Optional<Kind> in(Fields row) {
    return Optional.ofNullable(BY_TAG.get(tagIn(row)));
  }

  /** Returns a row's test, without its remarks and its design. An unknown tag is refused. */
  public static TestResult read(Fields row) {
    String tag = tagIn(row);
    if (tag.isEmpty()) {
      throw new Missing();
    }
    // Release 0.2.0 saved a contrast with nothing but its remark to show for it.
    boolean isOlderContrast =
        tag.equals(TStatistic.KIND.tag())
            && row.textOrEmpty("type").isEmpty()
            && row.remarks().contains(Code.POOLED_ERROR.of());
    Kind kind = isOlderContrast ? Contrast.KIND : BY_TAG.get(tag);
    if (kind == null) {
      throw Require.notOneOf("test", tag, TestResult.Family.values(), TestResult.Family::symbol);
    }
    return kind.reader().apply(row);
  }

  /** Returns the names of the row's {@link Kind#columns}. */
  public static List<String> columnsIn(Fields row) {
    return in(row).map(Kind::columns).orElse(List.of());
  }

  /** Returns what the column "test" holds. */
  public static String savedTest(Kind kind) {
    return SAVED_AS_FAMILY.contains(kind.tag()) ? kind.family().symbol() : kind.tag();
  }

  /** Returns what the column "caveats" holds: any refusal, any mark, and the other remarks. */
  public static String savedCaveats(Kind kind, List<Remark> remarks) {
    String mark = MARKS.get(kind.tag());
    if (mark == null) {
      return Remark.store(remarks);
    }
    List<String> parts = new ArrayList<>(remarks.stream().map(Remark::toString).toList());
    parts.add(!remarks.isEmpty() && remarks.get(0).isRefusal() ? 1 : 0, mark);
    return String.join(";", parts);
  }

  /** Returns whether a code among the saved caveats is a mark, and so no remark. */
  static boolean isMark(String code) {
    return code.equals(MEASURE_MARK) || code.equals(Counts.KIND.tag());
  }

  private static String tagIn(Fields row) {
    if (row.has(Ratio.PRINTED.tag())) {
      return Ratio.PRINTED.tag();
    }
    String caveats = row.textOrNull("caveats");
    for (String part : caveats == null ? new String[0] : caveats.split(";", -1)) {
      String[] halves = part.strip().split("=", 2);
      if (isMark(halves[0])) {
        return halves[halves.length - 1];
      }
    }
    String test = row.textOrEmpty("test");
    return test.equals(TStatistic.KIND.tag()) && row.textOrEmpty("type").equals(Contrast.TYPE)
        ? Contrast.TYPE
        : test;
  }
}
