package org.pbfj.numeric;

/** Gauss's rule for the weight u^(shape − 1)·e^(−u). Commons Math 3 has none. */
public final class Laguerre {
  private final double[] nodes;
  private final double[] logWeights;

  /** The nodes are the eigenvalues of the polynomials' Jacobi matrix, found by bisection. */
  public Laguerre(double shape, int size) {
    nodes = new double[size];
    logWeights = new double[size];
    for (int i = 0; i < size; i++) {
      double low = 0;
      double high = 4 * size + 2 * shape;
      for (int halvings = 0; halvings < 64; halvings++) {
        nodes[i] = (low + high) / 2;
        if (nodesBelow(nodes[i], shape, size) > i) {
          high = nodes[i];
        } else {
          low = nodes[i];
        }
      }
      logWeights[i] = GammaRatio.logGamma(shape) - Math.log(sumOfSquares(nodes[i], shape, size));
    }
  }

  public int size() {
    return nodes.length;
  }

  public double node(int index) {
    return nodes[index];
  }

  public double logWeight(int index) {
    return logWeights[index];
  }

  /** Sturm's count. */
  private static int nodesBelow(double u, double shape, int size) {
    int count = 0;
    double pivot = 1;
    for (int k = 0; k < size; k++) {
      pivot = 2 * k + shape - u - k * (k + shape - 1) / pivot;
      count += pivot < 0 ? 1 : 0;
    }
    return count;
  }

  /** Returns the sum of squares of the orthonormal polynomials below the rule's degree. */
  private static double sumOfSquares(double u, double shape, int size) {
    double sum = 0;
    double before = 0;
    double value = 1;
    for (int k = 0; k < size; k++) {
      sum += value * value;
      double next =
          ((u - 2 * k - shape) * value - Math.sqrt(k * (k + shape - 1)) * before)
              / Math.sqrt((k + 1) * (k + shape));
      before = value;
      value = next;
    }
    return sum;
  }
}
