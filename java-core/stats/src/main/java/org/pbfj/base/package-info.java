/** What every package needs: argument checks, refusals, and numbers as text. Not public API. */
@NullMarked
package org.pbfj.base;

import org.jspecify.annotations.NullMarked;
