/**
 * The one model of a wrapper and of a method that returns one: its plain type and context, how a value is opened, and
 * how an outcome is wrapped again. It may use the core module and Spring's core, and no web or AOP class.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.twin;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
