package dev.fpspring.it.transactions;

import dev.fpspring.boot.aop.LeftException;
import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.io.FileNotFoundException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** One method for each way to declare a transaction. */
class Boundaries {

    @Transactional
    <A> Effect<Object, A> required(Effect<Object, A> body) {
        return body;
    }

    @Transactional(propagation = Propagation.REQUIRES_NEW)
    <A> Effect<Object, A> requiresNew(Effect<Object, A> body) {
        return body;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    <A> Effect<Object, A> mandatory(Effect<Object, A> body) {
        return body;
    }

    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    <A> Effect<Object, A> notSupported(Effect<Object, A> body) {
        return body;
    }

    @Transactional(propagation = Propagation.NESTED)
    <A> Effect<Object, A> nested(Effect<Object, A> body) {
        return body;
    }

    @Transactional(readOnly = true)
    <A> Effect<Object, A> readOnly(Effect<Object, A> body) {
        return body;
    }

    @Transactional(noRollbackFor = {FileNotFoundException.class, IllegalArgumentException.class})
    <A> Effect<Object, A> lenient(Effect<Object, A> body) {
        return body;
    }

    @jakarta.transaction.Transactional
    <A> Effect<Object, A> jakarta(Effect<Object, A> body) {
        return body;
    }

    @Transactional
    Effect<Object, Either<String, Integer>> nestedEither(Effect<Object, Either<String, Integer>> body) {
        return body;
    }

    @Transactional
    <A> Result<A> result(Supplier<Result<A>> body) {
        return body.get();
    }

    @Transactional
    <L, A> Either<L, A> either(Supplier<Either<L, A>> body) {
        return body.get();
    }

    @Transactional(noRollbackFor = {LeftException.class, FileNotFoundException.class})
    <L, A> Either<L, A> lenientEither(Supplier<Either<L, A>> body) {
        return body.get();
    }

    @Transactional
    <A> Validation<A> validation(Supplier<Validation<A>> body) {
        return body.get();
    }

    @Transactional
    <A> A plain(Callable<A> body) throws Exception {
        return body.call();
    }
}
