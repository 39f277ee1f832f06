/** Primitive arrays in and out, with a status for each row. */
@NullMarked
package org.pbfj.batch;

import org.jspecify.annotations.NullMarked;
