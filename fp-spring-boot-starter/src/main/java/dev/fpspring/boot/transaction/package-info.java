/**
 * Transactions around effects, as an operator and for {@code @Transactional}. It may use {@code aop}.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.transaction;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
