/** Files and folders, as people save them, to readings. Not public API. */
@NullMarked
package org.pbfj.read.file;

import org.jspecify.annotations.NullMarked;
