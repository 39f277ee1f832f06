/** Results as one HTML page that needs no script and no network. Not public API. */
@NullMarked
package org.pbfj.app.page;

import org.jspecify.annotations.NullMarked;
