package org.pbfj.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;
import static org.pbfj.Fixtures.assertWithin;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.Weighed;
import org.pbfj.model.Alternative;
import org.pbfj.model.TestResult;

class LargeSampleTest {
  @Test
  void chiSquareMatchesTheReference() {
    for (Fixtures.Row row : Fixtures.reference("chi_square.csv")) {
      TestResult test = TestResult.chisq(row.number("chisq"), row.number("df"), row.number("n"));
      double expected = row.number("log_bf10");
      double budget = 1e-12 * Math.max(1, Math.max(Math.abs(expected), test.chisq()));
      assertEquals(
          expected,
          Weighed.of(test, Prior.pearson(row.number("alpha"))).logBf10(),
          budget,
          row::toString);
      assertEquals(Gamma.regularizedGammaQ(test.df1() / 2, test.chisq() / 2), test.pValue(), 1e-12);
    }
  }

  @Test
  void zMatchesTheReference() {
    for (Fixtures.Row row : Fixtures.reference("z_test.csv")) {
      BayesResult result =
          row.weigh(
              TestResult.z(row.number("z"), row.number("n")), Prior.pearson(row.number("alpha")));
      double budget = row.alternative() == Alternative.TWO_SIDED ? 1e-12 : 1e-8;
      assertWithin(budget, row.number("log_bf10"), result.logBf10(), row);
    }
  }

  @Test
  void everyPriorOnGIsTheLimitOfItsFAndStaysBelowTheBound() {
    double bound =
        Hypotheses.of(Prior.pearson())
            .boundWithoutSize(TestResult.chisq(9, 2, Double.NaN))
            .orElseThrow()
            .logBf10();
    assertEquals(3.5 - Math.log(4.5), bound, 1e-14);
    for (String spelling : List.of("pearson", "hyper-g", "zellner", "zellner(3.5)", "bic")) {
      Prior prior = Prior.parse(spelling);
      double limit = Weighed.of(TestResult.chisq(9, 2, 1e7), prior).logBf10();
      assertEquals(Weighed.f(4.5, 2, 1e7).under(prior).logBf10(), limit, 1e-5, spelling);
      assertTrue(limit <= bound + 1e-14, spelling);
    }
  }

  @Test
  void theMethodsOfLinearModelsRefuseThem() {
    TestResult test = TestResult.chisq(9, 2, 100);
    assertRefused("not an F, t or r", () -> Weighed.of(test));
    assertRefused("does not apply", () -> Weighed.of(test, Prior.jzs()));
    assertRefused(
        "no direction", () -> Weighed.of(test, Prior.pearson()).withAlternative(Alternative.LESS));
    assertRefused("give n", () -> Weighed.of(TestResult.z(2, Double.NaN), Prior.pearson()));
  }
}
