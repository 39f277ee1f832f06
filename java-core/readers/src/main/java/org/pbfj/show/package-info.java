/** Findings as columns, as short phrases and as the counts of a summary. Not public API. */
@NullMarked
package org.pbfj.show;

import org.jspecify.annotations.NullMarked;
