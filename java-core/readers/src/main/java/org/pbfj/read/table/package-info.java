/**
 * Cells under headers to readings, from coding sheets and from the tables of articles. Not public
 * API.
 */
@NullMarked
package org.pbfj.read.table;

import org.jspecify.annotations.NullMarked;
