/** Bayes factors from the numbers that papers report. Start at {@link org.pbfj.Pbf}. */
@NullMarked
package org.pbfj;

import org.jspecify.annotations.NullMarked;
