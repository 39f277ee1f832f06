/** Critical values, power, sample size and the simulation study. */
@NullMarked
package org.pbfj.design;

import org.jspecify.annotations.NullMarked;
