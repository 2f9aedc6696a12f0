/** Codecs, which decode an input to a validated value and encode it back. */
@NullMarked
@CheckReturnValue
package dev.fpspring.codec;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
