/** XML, HTML and Word markup to running text and tables, as they look. Not public API. */
@NullMarked
package org.pbfj.read.markup;

import org.jspecify.annotations.NullMarked;
