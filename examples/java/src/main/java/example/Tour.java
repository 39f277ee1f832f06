package example;

import java.util.Arrays;
import org.pbfj.Pbf;
import org.pbfj.batch.Batch;
import org.pbfj.batch.BatchResult;
import org.pbfj.design.Effect;
import org.pbfj.design.StudyDesign;
import org.pbfj.method.Comparison;
import org.pbfj.method.GarciaDonatoSun;
import org.pbfj.method.PearsonResult;
import org.pbfj.model.Alternative;

/** A tour of the Java core. */
public final class Tour {
  private Tour() {}

  public static void main(String[] args) {
    PearsonResult result = Pbf.f(7.16, 2, 15);
    System.out.println(result.bf10()); // 7.268...
    System.out.println(Pbf.report(result));

    System.out.println(Pbf.of("t(71) = 2.00").withAlternative(Alternative.GREATER));
    System.out.println(Pbf.anova(new double[] {2, 3, 8, 6}, new double[] {5, 9, 10, 13, 8}));
    Pbf.scan("Speed rose, t(28) = 2.20, but not recall, F(1, 38) < 1.")
        .forEach(System.out::println);

    System.out.println(Comparison.of(result));
    System.out.println(GarciaDonatoSun.bayesFactor(result.test(), tau -> -tau)); // exponential
    System.out.println(StudyDesign.oneWay(3).solveN(Effect.cohensF(0.25), 0.8).orElseThrow());

    double[] f = {7.16, -1, 0.4};
    BatchResult batch = Batch.pearsonF(f, new double[] {2}, new double[] {15}, -0.5);
    System.out.println(Arrays.toString(batch.bf10()) + ": " + batch.firstCause());
  }
}
