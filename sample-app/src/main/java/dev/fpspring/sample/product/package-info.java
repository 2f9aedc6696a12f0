/** The products and their stock. */
@NullMarked
@CheckReturnValue
package dev.fpspring.sample.product;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
