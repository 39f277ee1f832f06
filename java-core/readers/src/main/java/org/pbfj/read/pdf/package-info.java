/** PDF files to running text, with their signs named by what is drawn. Not public API. */
@NullMarked
package org.pbfj.read.pdf;

import org.jspecify.annotations.NullMarked;
