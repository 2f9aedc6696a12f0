/**
 * JSON codecs, and the forms of the data types for each JSON library. Only this package needs such a library.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.json;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
