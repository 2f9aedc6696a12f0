/** Binding with codecs in WebFlux. */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.binding.reactive;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
