package org.pbfj.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.pbfj.base.Fault;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.Design;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.prose.Parser;

class RefusalsTest {
  private static final Hypotheses USUAL = Hypotheses.of(Prior.pearson());

  @Test
  void aRefusalHasTheCodeOfItsCause() {
    assertEquals(Fault.OUT_OF_RANGE, code(Finding.of(TestResult.f(2, 1, 1), USUAL)));
    assertEquals(
        Fault.NO_DIRECTION,
        code(Finding.of(TestResult.f(2, 1, 20), USUAL.withAlternative(Alternative.LESS))));
    assertEquals(Fault.NO_DEFAULT_PRIOR, code(Finding.of(TestResult.estimate(0.4, 0.1), USUAL)));
    assertEquals(
        Fault.DOES_NOT_APPLY,
        code(Finding.of(TestResult.t(2, 20), Hypotheses.of(Prior.parse("dirichlet")))));
    assertEquals(
        Fault.NO_SINGLE_EFFECT,
        code(Finding.of(TestResult.f(2, 3, 20), USUAL.withNull(-0.1, 0.1))));
    assertEquals(
        Fault.INCONSISTENT,
        code(
            Finding.of(TestResult.t(2, 20), USUAL)
                .with(test -> test.with(Design.twoSample(5, 5)))));
  }

  @Test
  void aUsersWordsDoNotChooseTheCode() {
    assertEquals(Fault.STATED, code(Finding.refused("", "an F test has no direction", USUAL)));
    assertEquals(
        Fault.UNREADABLE_TEXT,
        code(Weighing.of(Parser.read("it needs a signed statistic", Parser.ALL), Options.NONE)));
  }

  private static Fault code(Finding finding) {
    return finding.codedRefusal().orElseThrow().code();
  }
}
