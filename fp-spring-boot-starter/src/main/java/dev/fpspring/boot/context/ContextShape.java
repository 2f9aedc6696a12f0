package dev.fpspring.boot.context;

import dev.fpspring.data.Either;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.core.ResolvableType;

/** The members of a context that is not a bean, and how to make it from their values. */
sealed interface ContextShape permits RecordContext, InterfaceContext {

    List<Member> members();

    /** {@code values} are in the order of the members. */
    Object create(@Nullable Object[] values);

    /** The reflection that making it needs. */
    void registerHints(RuntimeHints hints);

    /** Fails with the reason if the type is neither a record nor an interface of plain accessors. */
    static Either<String, ContextShape> of(ContextType type) {
        List<ResolvableType> types = type.types();
        if (types.size() == 1 && types.get(0).toClass().isRecord()) {
            return Either.right(new RecordContext(types.get(0)));
        }
        if (types.stream().allMatch(bound -> bound.toClass().isInterface())) {
            return InterfaceContext.of(types);
        }
        return Either.left("it is neither a record nor an interface");
    }
}
