/** Requests of Spring's {@code RestClient} as effects, their failures, and when to retry them. */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.client;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
