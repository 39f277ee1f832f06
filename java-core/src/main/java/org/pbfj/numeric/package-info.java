/** Log-scale special functions, quadrature and argument checks. Not public API. */
@NullMarked
package org.pbfj.numeric;

import org.jspecify.annotations.NullMarked;
