/** Raw data or group summaries to a test result, in one mergeable pass. */
@NullMarked
package org.pbfj.sample;

import org.jspecify.annotations.NullMarked;
