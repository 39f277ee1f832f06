/** Files as people save them, to running text or to sheets. Not public API. */
@NullMarked
package org.pbfj.file;

import org.jspecify.annotations.NullMarked;
