/**
 * What applications use to shape their problem responses. It may use {@code problem}, which does the work.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.web;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
