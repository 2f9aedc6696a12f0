/** What {@code logEntryExit}, {@code tapSLog} and {@code retry} report, and where it goes. */
@NullMarked
@CheckReturnValue
package dev.fpspring.observation;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
