package dev.fpspring.boot.context;

import dev.fpspring.Internal;
import dev.fpspring.di.Injector;
import dev.fpspring.di.Token;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;

/** Gives a token without a provider the bean of its type: the only one, the primary one, or the one with the token's name. */
@Internal
public final class BeanFallback implements Injector.Fallback {

    private final ConfigurableListableBeanFactory beans;
    private final BeanCandidates candidates;
    private final String injectorName;

    /** {@code injectorName} is the injector's bean. It is destroyed before the beans that it was given. */
    public BeanFallback(ConfigurableListableBeanFactory beans, String injectorName) {
        this.beans = beans;
        this.candidates = new BeanCandidates(beans);
        this.injectorName = injectorName;
    }

    @Override
    public Optional<Callable<?>> find(Token<?> token) {
        return nameFor(token).map(name -> () -> {
            beans.registerDependentBean(name, injectorName);
            return beans.getBean(name);
        });
    }

    private Optional<String> nameFor(Token<?> token) {
        ResolvableType type = ResolvableType.forType(token.type());
        List<String> names = candidates.ofAll(List.of(type));
        if (names.isEmpty()) {
            return Optional.of(type.toClass().getName())
                    .filter(name -> beans.containsBean(name) && candidates.isContext(name));
        }
        return Optional.of(candidates
                .preferred(names, token.name())
                .orElseThrow(() -> new IllegalStateException("Several beans have the type " + type + ": "
                        + String.join(", ", names) + ". Mark one @Primary, or name one '" + token.name() + "'.")));
    }
}
