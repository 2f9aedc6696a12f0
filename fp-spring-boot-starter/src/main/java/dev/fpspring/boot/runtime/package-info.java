/**
 * What a run needs from the application: the executor, propagation to other threads, the lifecycle and counters. It
 * uses no other package of the starter.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.runtime;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
