/**
 * Makes the advice on a proxy follow the run, so that it sees a method's plain twin. It may use {@code twin}, and
 * nothing of the web.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.aop;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
