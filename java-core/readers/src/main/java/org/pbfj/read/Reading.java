package org.pbfj.read;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.base.Refusal;
import org.pbfj.model.Fields;
import org.pbfj.model.Kind;
import org.pbfj.model.Kinds;
import org.pbfj.model.Missing;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.sample.GroupSummary;
import org.pbfj.sample.SampleTests;
import org.pbfj.text.Relation;

/**
 * What a source says of one test. It knows no prior. It holds a test or a refusal, or else a number
 * is missing.
 *
 * @param text the words that were read, or ""
 * @param reported the test as it was printed, or null
 * @param refusal why it is refused, or null
 * @param signed the t of two groups, which stands in for their F when the hypotheses have a sign
 * @param fields the row's numbers as they were given, which a row without a test still shows
 * @param options the options that its own row gave
 */
public record Reading(
    String text,
    @Nullable Reported reported,
    @Nullable Refusal refusal,
    @Nullable TestResult signed,
    Fields fields,
    Options options,
    Place place) {
  public static final Reading MISSING = withoutTest("", null);

  public static final Comparator<Reading> IN_ORDER =
      Comparator.comparingInt(reading -> reading.place().start());

  /** Returns the reading of a test that is known exactly. */
  public static Reading of(TestResult test) {
    return of("", new Reported(test, Relation.EQUAL, 0, null));
  }

  public static Reading of(String text, Reported reported) {
    return new Reading(text, reported, null, null, Fields.NONE, Options.NONE, Place.NOWHERE);
  }

  /** Returns a reading that holds no test. Without a refusal, one of its numbers is missing. */
  public static Reading withoutTest(String text, @Nullable Refusal refusal) {
    return new Reading(text, null, refusal, null, Fields.NONE, Options.NONE, Place.NOWHERE);
  }

  public static Reading refused(String text, Fault code, String words) {
    return withoutTest(text, words.isEmpty() ? null : new Refusal(code, words));
  }

  /** Returns the source's reading, or the refusal or the gap that stops it. */
  public static Reading attempt(Supplier<Reading> source) {
    try {
      return source.get();
    } catch (Missing missing) {
      return MISSING;
    } catch (IllegalArgumentException | ArithmeticException refusal) {
      return withoutTest("", Refusal.ofRow(refusal));
    }
  }

  /** Returns the one-way ANOVA of groups, with their t if there are two. */
  public static Reading ofGroups(Collection<GroupSummary> groups) {
    List<GroupSummary> observed = groups.stream().filter(group -> group.count() > 0).toList();
    Reported anova = new Reported(SampleTests.anova(groups), Relation.EQUAL, 0, null);
    TestResult t =
        observed.size() == 2 ? SampleTests.twoSampleT(observed.get(0), observed.get(1)) : null;
    return new Reading("", anova, null, t, Fields.NONE, Options.NONE, Place.NOWHERE);
  }

  /** Returns the default prior of its kind, also if its numbers are refused. */
  public Optional<String> defaultPrior() {
    return reported != null
        ? reported.test().numbers().defaultPrior()
        : Kinds.in(fields).flatMap(Kind::defaultPrior);
  }

  /** Returns the reading that has a sign, if this one's groups give one. */
  public Reading withSign() {
    return signed == null || reported == null
        ? this
        : new Reading(text, reported.of(signed), refusal, null, fields, options, place);
  }

  /** Returns this reading after a change to its test. What the change throws refuses it. */
  public Reading with(UnaryOperator<TestResult> change) {
    if (reported == null) {
      return this;
    }
    try {
      Reported changed = reported.of(change.apply(reported.test()));
      TestResult withSign = signed == null ? null : change.apply(signed);
      return new Reading(text, changed, refusal, withSign, fields, options, place);
    } catch (IllegalArgumentException misfit) {
      return new Reading(text, reported, Refusal.ofRow(misfit), signed, fields, options, place);
    }
  }

  /** Returns this reading with one more remark, which a refusal shows too. */
  public Reading noting(Remark remark) {
    return reported != null
        ? with(test -> test.with(remark))
        : with(fields.with("caveats", fields.textOrEmpty("caveats") + ";" + remark), options);
  }

  public Reading with(Fields given, Options own) {
    return new Reading(text, reported, refusal, signed, given, own, place);
  }

  public Reading at(Place other) {
    return new Reading(text, reported, refusal, signed, fields, options, other);
  }
}
