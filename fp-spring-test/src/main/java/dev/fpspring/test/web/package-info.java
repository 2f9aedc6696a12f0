/** Support for tests of controllers. It needs the starter, Spring MVC and {@code spring-test}. */
@NullMarked
package dev.fpspring.test.web;

import org.jspecify.annotations.NullMarked;
