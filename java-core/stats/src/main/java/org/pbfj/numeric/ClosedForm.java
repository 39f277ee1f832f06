package org.pbfj.numeric;

/**
 * The arithmetic of the Pearson Bayes factor, whose checks and public face are in {@code Pearson}.
 * Each thread has one instance, of 257 KiB, which remembers the constants of recurring designs.
 */
public final class ClosedForm {
  private static final ThreadLocal<ClosedForm> OWN = ThreadLocal.withInitial(ClosedForm::new);

  private final Memo constants = new Memo(8192);
  private final Memo priorTerms = new Memo(32);

  private ClosedForm() {}

  public static ClosedForm ofThisThread() {
    return OWN.get();
  }

  /** The power of 1 + df1·F/df2 in the Bayes factor. The prior is proper where it is positive. */
  public static double exponent(double df2, double alpha) {
    return df2 / 2 - (alpha + 1);
  }

  /** The arguments must be in the domain. */
  public double logBf10(double logInflation, double df1, double df2, double alpha) {
    return logBf10AtZero(df1, df2, alpha) + exponent(df2, alpha) * logInflation;
  }

  /**
   * The same bits for an ordinary F of a remembered design, and NaN for anything else. It makes no
   * call that cannot be inlined, and needs no check of a design that passed them before.
   */
  public double logBf10IfRemembered(double f, double df1, double df2, double alpha) {
    double constant = constants.find(df1, df2, alpha);
    double ratio = df1 * f / df2;
    return !Double.isNaN(constant) && f >= 0 && ratio <= Double.MAX_VALUE
        ? constant + exponent(df2, alpha) * Logs.log1pPositive(ratio)
        : Double.NaN;
  }

  /** Returns lnB(df1/2, df2/2) − lnB(df1/2, α + 1). The arguments must be in the domain. */
  public double logBf10AtZero(double df1, double df2, double alpha) {
    double known = constants.find(df1, df2, alpha);
    return Double.isNaN(known) ? constants.keep(df1, df2, alpha, constant(df1, df2, alpha)) : known;
  }

  private double constant(double df1, double df2, double alpha) {
    if (df1 > df2) { // the same four gammas, paired over the shorter step so that less cancels
      double step = exponent(df2, alpha);
      return GammaRatio.logRising(alpha + 1, step)
          - GammaRatio.logRising(df1 / 2 + (alpha + 1), step);
    }
    double priorTerm = priorTerms.find(df1, 0, alpha);
    if (Double.isNaN(priorTerm)) {
      priorTerm = priorTerms.keep(df1, 0, alpha, GammaRatio.logRising(alpha + 1, df1 / 2));
    }
    return priorTerm - GammaRatio.logRising(df2 / 2, df1 / 2);
  }
}
