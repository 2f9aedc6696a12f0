package dev.fpspring.it.timings;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.util.function.BiFunction;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Each propagation with each rule. Every method evicts its key from a cache, after its transaction. */
@CacheEvict(cacheNames = "notes", key = "#p0")
class Declared {
    @Transactional(propagation = Propagation.REQUIRED)
    public Effect<Object, Unit> required(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.REQUIRED, noRollbackFor = Exception.class)
    public Effect<Object, Unit> requiredLenient(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.REQUIRES_NEW)
    public Effect<Object, Unit> requiresNew(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.REQUIRES_NEW, noRollbackFor = Exception.class)
    public Effect<Object, Unit> requiresNewLenient(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.NESTED)
    public Effect<Object, Unit> nested(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.NESTED, noRollbackFor = Exception.class)
    public Effect<Object, Unit> nestedLenient(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.SUPPORTS)
    public Effect<Object, Unit> supports(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.SUPPORTS, noRollbackFor = Exception.class)
    public Effect<Object, Unit> supportsLenient(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    public Effect<Object, Unit> notSupported(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.NOT_SUPPORTED, noRollbackFor = Exception.class)
    public Effect<Object, Unit> notSupportedLenient(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public Effect<Object, Unit> mandatory(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.MANDATORY, noRollbackFor = Exception.class)
    public Effect<Object, Unit> mandatoryLenient(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.NEVER)
    public Effect<Object, Unit> never(int key, Effect<Object, Unit> body) {
        return body;
    }

    @Transactional(propagation = Propagation.NEVER, noRollbackFor = Exception.class)
    public Effect<Object, Unit> neverLenient(int key, Effect<Object, Unit> body) {
        return body;
    }

    public Effect<Object, Unit> evicting(int key, Effect<Object, Unit> body) {
        return body;
    }

    static BiFunction<Integer, Effect<Object, Unit>, Effect<Object, Unit>> method(
            Declared bean, Propagation propagation, boolean lenient) {
        return switch (propagation) {
            case REQUIRED -> lenient ? bean::requiredLenient : bean::required;
            case REQUIRES_NEW -> lenient ? bean::requiresNewLenient : bean::requiresNew;
            case NESTED -> lenient ? bean::nestedLenient : bean::nested;
            case SUPPORTS -> lenient ? bean::supportsLenient : bean::supports;
            case NOT_SUPPORTED -> lenient ? bean::notSupportedLenient : bean::notSupported;
            case MANDATORY -> lenient ? bean::mandatoryLenient : bean::mandatory;
            case NEVER -> lenient ? bean::neverLenient : bean::never;
        };
    }
}
