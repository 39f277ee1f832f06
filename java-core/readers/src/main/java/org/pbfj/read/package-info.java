/**
 * What a source says before any prior is chosen: a test, its place and its own options. Not public
 * API.
 */
@NullMarked
package org.pbfj.read;

import org.jspecify.annotations.NullMarked;
