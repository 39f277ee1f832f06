package org.pbfj.model;

import org.pbfj.base.Internal;

/**
 * Takes the values that {@link Fields} gives back. NaN and empty text leave a field missing.
 *
 * @hidden
 */
@Internal
public interface FieldWriter {
  FieldWriter put(String name, double value);

  FieldWriter put(String name, String value);
}
