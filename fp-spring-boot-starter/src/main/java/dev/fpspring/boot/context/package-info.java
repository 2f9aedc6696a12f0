/**
 * Makes contexts and injection tokens from the application's beans. It may use {@code twin}, and no other package of
 * the starter.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.context;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
