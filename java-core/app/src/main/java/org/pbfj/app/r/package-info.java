/** Whole tables for the R package, which pays for every call into Java. Not public API. */
@NullMarked
package org.pbfj.app.r;

import org.jspecify.annotations.NullMarked;
