package org.pbfj.show;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbfj.base.Decimals;
import org.pbfj.base.Significance;
import org.pbfj.method.Hypotheses;
import org.pbfj.model.Alternative;
import org.pbfj.model.EvidenceScale;

/** What was found in some sources, as counts and in plain sentences. */
public final class Overview {
  private final List<SourceFindings> sources;
  private final List<CountedFinding> entries;
  private final Map<String, Long> priors;
  private final String usualPrior;

  public Overview(List<SourceFindings> sources) {
    this.sources = sources;
    entries = sources.stream().flatMap(source -> source.entries().stream()).toList();
    priors =
        entries.stream()
            .filter(entry -> !entry.is(Tally.REFUSAL))
            .map(entry -> Wording.prior(entry.finding()))
            .collect(
                Collectors.groupingBy(prior -> prior, LinkedHashMap::new, Collectors.counting()));
    usualPrior =
        priors.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse("");
  }

  public List<CountedFinding> entries() {
    return entries;
  }

  public long count(Tally tally) {
    return sources.stream().mapToLong(source -> source.count(tally)).sum();
  }

  /** Returns the scale of the first Bayes factor, on which a picture shows them all. */
  public EvidenceScale scale() {
    return entries.stream()
        .filter(entry -> !entry.is(Tally.REFUSAL))
        .findFirst()
        .map(entry -> entry.finding().scale())
        .orElse(EvidenceScale.JEFFREYS);
  }

  /** Returns the Bayes factor from which a result supports an effect. */
  public String cut() {
    return Decimals.exact(scale().cuts().get(0));
  }

  /** Returns the row's prior, unless it is the one that {@link #priors} names. */
  public Optional<String> unusualPrior(CountedFinding entry) {
    return priors.size() < 2 || entry.is(Tally.REFUSAL)
        ? Optional.empty()
        : Optional.of(Wording.prior(entry.finding())).filter(prior -> !prior.equals(usualPrior));
  }

  /** Returns the sentences that name the prior and any other hypotheses, or "" if none was used. */
  public String priors() {
    if (priors.isEmpty()) {
      return "";
    }
    return "The Bayes factors use the "
        + usualPrior
        + (priors.size() == 1 ? "." : ", except where a result names another.")
        + (isAny(used -> used.alternative() != Alternative.TWO_SIDED)
            ? " Under a one-sided alternative, only an effect in that direction counts."
            : "")
        + (isAny(Hypotheses::hasInterval)
            ? " An effect inside the null interval counts as none."
            : "");
  }

  public List<String> sentences() {
    if (entries.isEmpty()) {
      return List.of("No test result was found.");
    }
    long unread = sources.stream().filter(SourceFindings::isUnread).count();
    if (unread == sources.size()) {
      return List.of(
          unread == 1 ? "The file could not be read." : "None of the files could be read.");
    }
    return Stream.of(
            verdicts(),
            significance(),
            sentence(
                Tally.P_MISMATCH,
                "reported p does not fit its statistic.",
                "reported p values do not fit their statistics."),
            sentence(
                Tally.BOUND,
                "result gives only a range of Bayes factors.",
                "results give only a range of Bayes factors."),
            sentence(Tally.REFUSAL, "result", "results")
                .map(
                    words ->
                        words
                            + " could not be read or given a Bayes factor"
                            + (unread == 0
                                ? "."
                                : ", counting "
                                    + Wording.counted(unread, "whole file.", "whole files."))))
        .flatMap(Optional::stream)
        .toList();
  }

  private boolean isAny(Predicate<Hypotheses> kind) {
    return entries.stream()
        .anyMatch(entry -> !entry.is(Tally.REFUSAL) && kind.test(entry.finding().hypotheses()));
  }

  private Optional<String> verdicts() {
    List<String> parts =
        Stream.of(
                sentence(Tally.SUPPORTS_H1, "supports an effect", "support an effect"),
                sentence(
                    Tally.SUPPORTS_H0,
                    "supports the absence of an effect",
                    "support the absence of an effect"),
                sentence(Tally.INCONCLUSIVE, "is inconclusive", "are inconclusive"))
            .flatMap(Optional::stream)
            .toList();
    String all = Wording.counted(entries.size(), "result", "results");
    if (parts.isEmpty()) {
      return Optional.of((entries.size() == 1 ? "There is " : "There are ") + all + ".");
    }
    int last = parts.size() - 1;
    String others = last == 0 ? "" : String.join(", ", parts.subList(0, last)) + " and ";
    return Optional.of("Of " + all + ", " + others + parts.get(last) + ".");
  }

  private Optional<String> significance() {
    long significant = count(Tally.SIGNIFICANT);
    String level = " with p < " + Decimals.exact(Significance.LEVEL).substring(1);
    return sentence(Tally.SIGNIFICANT_BUT_WEAK, "is", "are")
        .map(
            weak ->
                significant == 1
                    ? "The one result" + level + " is"
                    : "Of the " + Wording.number(significant) + " results" + level + ", " + weak)
        .map(start -> start + " significant but weak, with BF10 below " + cut() + ".");
  }

  private Optional<String> sentence(Tally tally, String one, String many) {
    long count = count(tally);
    return count == 0 ? Optional.empty() : Optional.of(Wording.counted(count, one, many));
  }
}
