/** Values: a test result, a Bayes factor and the words for its strength. */
@NullMarked
package org.pbfj.model;

import org.jspecify.annotations.NullMarked;
