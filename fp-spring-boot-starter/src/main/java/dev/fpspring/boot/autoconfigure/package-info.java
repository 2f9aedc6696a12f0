/**
 * The auto-configurations and their properties, and nothing that runs. It may use every other package, and none uses
 * it.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.autoconfigure;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
