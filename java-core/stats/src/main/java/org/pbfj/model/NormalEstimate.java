package org.pbfj.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Internal;
import org.pbfj.numeric.Panels;

/**
 * A kind whose value is normal around the effect, on that effect's own scale.
 *
 * @hidden
 */
@Internal
public interface NormalEstimate extends LargeSampleStatistic {
  double standardError();

  /** Returns the name of its scale, such as "OR", or null if that is unknown. */
  @Nullable String measure();

  @Override
  default double chisq() {
    double z = value() / standardError();
    return z * z;
  }

  @Override
  default boolean hasOwnScale() {
    return true;
  }

  @Override
  default Likelihood likelihood() {
    double error = standardError();
    double z = value() / error;
    return new Likelihood(
        effect().orElseThrow(),
        at -> at / error * (z - at / error / 2),
        new Panels.Feature(value(), error));
  }

  @Override
  default void write(FieldWriter row) {
    LargeSampleStatistic.super.write(row);
    row.put("se", standardError()).put("measure", Objects.requireNonNullElse(measure(), ""));
  }

  @Override
  default List<Remark> remarks() {
    return List.of();
  }
}
