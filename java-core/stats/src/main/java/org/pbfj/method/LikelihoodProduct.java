package org.pbfj.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pbfj.model.Likelihood;
import org.pbfj.numeric.Panels;

/**
 * The product of the first so many studies' likelihoods, in time linear in the studies.
 *
 * <p>Its logarithm is smooth, so it is kept as a Chebyshev interpolant on each quarter of an octave
 * of the effect. A piece is made when it is first needed, and then only takes in the new studies.
 */
final class LikelihoodProduct {
  private static final int DEGREE = 14;
  private static final int PIECE_SHIFT = 50;
  private static final double[] NODES =
      IntStream.rangeClosed(0, DEGREE)
          .mapToDouble(i -> (1 - StrictMath.cos(Math.PI * i / DEGREE)) / 2)
          .toArray();

  private static final class Piece {
    final double[] sums = new double[DEGREE + 1];
    int studies;
  }

  private final List<Likelihood> studies = new ArrayList<>();
  private final Map<Long, Piece> pieces = new HashMap<>();
  private double precision;
  private double centre;
  private boolean levelsOff = true;

  /** Returns the likelihood of this study and all before it. */
  synchronized Likelihood add(Likelihood study) {
    studies.add(study);
    levelsOff &= study.levelsOff();
    double weight = Math.pow(study.feature().width(), -2);
    precision += weight;
    centre += (study.feature().centre() - centre) * (weight / precision);
    int count = studies.size();
    return count == 1
        ? study
        : new Likelihood(
            study.parameter(),
            at -> logRatio(count, at),
            new Panels.Feature(centre, 1 / Math.sqrt(precision)),
            levelsOff);
  }

  private synchronized double logRatio(int count, double at) {
    long key = Double.doubleToRawLongBits(at) >> PIECE_SHIFT;
    Piece piece = pieces.computeIfAbsent(key, unused -> new Piece());
    if (at == 0 || piece.studies > count) { // an earlier step's curve, as for a plot
      return at == 0
          ? 0
          : studies.stream()
              .limit(count)
              .mapToDouble(study -> study.logRatio().applyAsDouble(at))
              .sum();
    }
    double from = Double.longBitsToDouble(key << PIECE_SHIFT);
    double width = Double.longBitsToDouble((key + 1) << PIECE_SHIFT) - from;
    for (; piece.studies < count; piece.studies++) {
      for (int i = 0; i <= DEGREE; i++) {
        piece.sums[i] +=
            studies.get(piece.studies).logRatio().applyAsDouble(from + width * NODES[i]);
      }
    }
    return interpolate(piece.sums, (at - from) / width);
  }

  /** The barycentric formula. */
  private static double interpolate(double[] values, double at) {
    double weighted = 0;
    double total = 0;
    for (int i = 0; i <= DEGREE; i++) {
      if (at == NODES[i]) {
        return values[i];
      }
      double weight = (i % 2 == 0 ? 1 : -1) * (i % DEGREE == 0 ? 0.5 : 1) / (at - NODES[i]);
      weighted += weight * (values[i] - values[0]);
      total += weight;
    }
    return values[0] + weighted / total;
  }
}
