package dev.fpspring.boot.context;

import dev.fpspring.Internal;
import dev.fpspring.di.Injector;
import dev.fpspring.di.Provider;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** Checks the graph of each injector at startup, also under lazy initialization. */
@Internal
public final class TokenCheck implements SmartInitializingSingleton {
    private final ListableBeanFactory beans;
    private final String ownInjector;

    /** {@code ownInjector} is the starter's bean. Without providers it has nothing to check, and stays unmade. */
    public TokenCheck(ListableBeanFactory beans, String ownInjector) {
        this.beans = beans;
        this.ownInjector = ownInjector;
    }

    @Override
    public void afterSingletonsInstantiated() {
        for (String name : beans.getBeanNamesForType(Injector.class)) {
            if (!name.equals(ownInjector) || beans.getBeanNamesForType(Provider.class).length > 0) {
                beans.getBean(name, Injector.class).check();
            }
        }
    }
}
