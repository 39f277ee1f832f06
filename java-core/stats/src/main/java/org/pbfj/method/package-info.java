/** One kernel, its priors, and a class for each way to a Bayes factor. */
@NullMarked
package org.pbfj.method;

import org.jspecify.annotations.NullMarked;
