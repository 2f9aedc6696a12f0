/** Makes Spring's annotations treat a method that returns an effect or a result as they treat its plain twin. */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.aop;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
