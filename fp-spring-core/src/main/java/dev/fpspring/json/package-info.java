/** JSON codecs, and the Jackson module for the data types. Only this package needs Jackson. */
@NullMarked
@CheckReturnValue
package dev.fpspring.json;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
