/**
 * Wrappers as return values of Spring for GraphQL's controllers, and domain failures as errors. It may use {@code
 * twin} and {@code reactive}.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.graphql;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
