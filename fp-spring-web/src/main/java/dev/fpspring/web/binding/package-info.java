/** Binds request bodies and parameters with codec beans: what Spring MVC and WebFlux share. */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.binding;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
