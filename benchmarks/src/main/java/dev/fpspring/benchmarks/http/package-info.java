/** The server that {@code http.sh} drives. */
@NullMarked
package dev.fpspring.benchmarks.http;

import org.jspecify.annotations.NullMarked;
