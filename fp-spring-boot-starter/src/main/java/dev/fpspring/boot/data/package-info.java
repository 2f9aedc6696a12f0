/**
 * What a Spring Data repository may return. It may use {@code twin}.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.data;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
