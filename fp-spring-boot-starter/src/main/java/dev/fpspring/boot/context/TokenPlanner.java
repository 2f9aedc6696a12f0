package dev.fpspring.boot.context;

import static java.util.Objects.requireNonNull;

import dev.fpspring.boot.context.ContextDescription.Kind;
import dev.fpspring.di.Dependency;
import dev.fpspring.di.InjectionException;
import dev.fpspring.di.Injector;
import dev.fpspring.di.Token;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.ResolvableType;

/** Fills a {@link FromToken} member from the application's injector. */
final class TokenPlanner {

    private final ListableBeanFactory beans;
    private final BeanCandidates candidates;

    TokenPlanner(ListableBeanFactory beans, BeanCandidates candidates) {
        this.beans = beans;
        this.candidates = candidates;
    }

    ContextPlan plan(String name, Member member, ResolutionPath path) {
        String injectorName = candidates
                .preferred(candidates.ofAll(List.of(ResolvableType.forClass(Injector.class))))
                .orElseThrow(() -> path.failure(
                        "It needs the token '" + name + "', but the application has no Injector bean, or several.",
                        "Include FpTokenAutoConfiguration, or mark one Injector @Primary."));
        Injector injector = beans.getBean(injectorName, Injector.class);
        ResolvableType type = member.getResolvableType();
        List<Token<?>> known = known(injector);
        List<Token<?>> named =
                known.stream().filter(token -> token.name().equals(name)).toList();
        if (named.isEmpty() && type.toClass() == Optional.class) {
            return ContextPlan.leaf(type, Kind.NOTHING, false, List.of(), Optional::empty);
        }
        if (named.isEmpty()) {
            throw path.failure(
                    "No token is named '" + name + "'. The known tokens are " + known + ".",
                    "Define a Provider bean for it. If it has a default or falls back to a bean, define the token itself as a bean.");
        }
        if (named.size() > 1) {
            throw path.failure("Several tokens are named '" + name + "'.", "Give each token a name of its own.");
        }
        Dependency<?> dependency = dependency(named.get(0), type, path);
        try {
            injector.check(dependency);
        } catch (InjectionException broken) {
            throw path.failure(String.valueOf(broken.getMessage()), TokenFailureAnalyzer.REMEDY);
        }
        return ContextPlan.leaf(
                type, Kind.TOKEN, false, List.of(injectorName), () -> make(injector.resolve(dependency)));
    }

    private List<Token<?>> known(Injector injector) {
        Stream<Token<?>> declared = beans.<Token<?>>getBeanProvider(ResolvableType.forClass(Token.class)).stream();
        return Stream.concat(injector.tokens().stream(), declared).distinct().toList();
    }

    private static Dependency<?> dependency(Token<?> token, ResolvableType member, ResolutionPath path) {
        ResolvableType provided = ResolvableType.forType(token.type());
        if (member.isAssignableFrom(provided)) {
            return token;
        }
        if (member.toClass() == Optional.class && member.getGeneric(0).isAssignableFrom(provided)) {
            return token.optional();
        }
        throw path.failure("The token '" + token + "' gives a " + provided + ".", "Declare the member with that type.");
    }

    /** With the application's runner, so that a provider's logEntryExit is measured. */
    private Object make(Effect<Object, ?> value) {
        EffectRunner runner = beans.getBeanProvider(EffectRunner.class)
                .getIfUnique(() -> EffectRunner.builder().build());
        return requireNonNull(runner.run(value).getOrThrow());
    }
}
