package dev.fpspring.di;

import dev.fpspring.effect.Effect;
import java.util.Optional;

/** Gives a dependency the values of its tokens. */
interface Resolver {

    /** Empty if the token has no provider. */
    <T> Effect<Object, Optional<T>> find(Token<T> token);
}
