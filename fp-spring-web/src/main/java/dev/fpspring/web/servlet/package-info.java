/** Effects and results as return values of Spring MVC handlers. */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.servlet;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
