/** Many tests at once: pairs of groups, and the control of false discoveries. */
@NullMarked
package org.pbfj.many;

import org.jspecify.annotations.NullMarked;
