package org.pbfj.design;

import java.util.List;
import java.util.OptionalDouble;
import org.pbfj.model.BayesFactor;

/**
 * How one method fared in a {@link Simulation}. It chooses H1 when BF₁₀ exceeds 1.
 *
 * @param method "Pearson", "JZS" or "BIC"
 * @param alpha the shape of the prior, for Pearson only
 * @param accuracy the share of data sets in which it chose the true model
 * @param consistency the share in which it chose the same model as JZS
 * @param bayesFactors its Bayes factor for each data set, in order
 */
public record SimulationOutcome(
    String method,
    OptionalDouble alpha,
    double accuracy,
    double consistency,
    List<BayesFactor> bayesFactors) {}
