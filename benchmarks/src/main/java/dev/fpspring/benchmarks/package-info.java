/** JMH benchmarks of the library beside its peers. */
@NullMarked
package dev.fpspring.benchmarks;

import org.jspecify.annotations.NullMarked;
