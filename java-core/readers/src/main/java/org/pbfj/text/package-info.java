/**
 * Findings, the one function that weighs them, their sentences, and the entries for text and
 * sheets.
 */
@NullMarked
package org.pbfj.text;

import org.jspecify.annotations.NullMarked;
