package org.pbfj.design;

import java.io.Serializable;

/**
 * The chances of a study's three outcomes, which sum to 1.
 *
 * @param forH1 that BF₁₀ reaches the threshold
 * @param forH0 that BF₀₁ reaches the threshold
 * @param neither that the result is inconclusive
 */
public record Chances(double forH1, double forH0, double neither) implements Serializable {}
