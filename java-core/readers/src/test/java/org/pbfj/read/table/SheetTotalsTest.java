package org.pbfj.read.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pbfj.model.Code;
import org.pbfj.model.TestResult;

class SheetTotalsTest {
  @Test
  void aTotalAmongGroupsIsLeftOut() {
    List<String> headers = List.of("group", "mean", "sd", "n");
    TestResult two =
        first(
            headers,
            List.of(List.of("a", "b"), List.of(5.0, 7.0), List.of(2.0, 2.0), List.of(10.0, 10.0)));
    TestResult withTotal =
        first(
            headers,
            List.of(
                List.of("a", "b", "Total"),
                List.of(5.0, 7.0, 6.0),
                List.of(2.0, 2.0, 2.2),
                List.of(10.0, 10.0, 20.0)));
    assertEquals(5, two.statistic(), 1e-12);
    assertEquals(two, withTotal);
    assertTrue(withTotal.has(Code.TOTAL_LEFT_OUT));
    TestResult doubtful =
        first(
            headers,
            List.of(
                List.of("none", "partial", "total"),
                List.of(5.0, 7.0, 9.0),
                List.of(2.0, 2.0, 2.0),
                List.of(10.0, 10.0, 10.0)));
    assertEquals(2, doubtful.df1());
    assertTrue(doubtful.has(Code.MAYBE_TOTAL));
  }

  @Test
  void aTotalAmongStudiesIsNoted() {
    Map.of("Total (95% CI)", true, "Overall", true, "Total recall", false)
        .forEach(
            (label, isNoted) ->
                assertEquals(
                    isNoted,
                    new SheetReader(
                            List.of("study", "t", "df"),
                            List.of(List.of("A", label), List.of(2.1, 2.3), List.of(30.0, 30.0)))
                        .read(1, "")
                        .reported()
                        .test()
                        .has(Code.MAYBE_TOTAL),
                    label));
  }

  private static TestResult first(List<String> headers, List<? extends List<?>> columns) {
    return new SheetReader(headers, columns).read(0, "").reported().test();
  }
}
