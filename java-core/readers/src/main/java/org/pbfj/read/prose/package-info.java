/** Running text to readings. Not public API. */
@NullMarked
package org.pbfj.read.prose;

import org.jspecify.annotations.NullMarked;
