/** Special functions, tails and quadrature on the log scale. Not public API. */
@NullMarked
package org.pbfj.numeric;

import org.jspecify.annotations.NullMarked;
