/** Assertions, law checks, captured logs and a virtual clock, for tests. */
@NullMarked
package dev.fpspring.test;

import org.jspecify.annotations.NullMarked;
