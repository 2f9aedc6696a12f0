/**
 * Requests of Spring's {@code RestClient} and of HTTP service interfaces as effects, their failures, and when to retry
 * them. It may use {@code twin}, and nothing of the server's side.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.client;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
