package org.pbfj.base;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks what is public only so that the core's other packages and the bindings can reach it. It may
 * change in any release.
 */
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
