/** Binding with codecs in Spring MVC. */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.binding.servlet;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
