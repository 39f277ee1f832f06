/** Reported results to Bayes factors, and Bayes factors to sentences. */
@NullMarked
package org.pbfj.text;

import org.jspecify.annotations.NullMarked;
