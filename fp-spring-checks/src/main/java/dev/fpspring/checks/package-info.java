/** The javac plugin that reports dropped effects. It uses nothing but {@code com.sun.source} and {@code javax.lang.model}. */
@NullMarked
package dev.fpspring.checks;

import org.jspecify.annotations.NullMarked;
