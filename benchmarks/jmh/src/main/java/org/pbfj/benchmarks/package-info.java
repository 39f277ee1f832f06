/** The closed form beside its peers. */
@NullMarked
package org.pbfj.benchmarks;

import org.jspecify.annotations.NullMarked;
