/** The command in the standalone jar. Its flags are public, and its classes are not. */
@NullMarked
package org.pbfj.app.command;

import org.jspecify.annotations.NullMarked;
