package dev.fpspring.boot.context;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Scope;
import org.springframework.context.support.SimpleThreadScope;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.Order;
import org.springframework.mock.env.MockEnvironment;

/** Each member must get what a constructor parameter gets, in a record and in an interface. */
class ContextMembersTest {

    @SuppressWarnings("UnusedTypeParameter")
    record Store<T>(String name) {}

    static final class Gateway {
        final String name;

        Gateway(String name) {
            this.name = name;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static final class Missing {}

    interface Sender {
        String send(String text);
    }

    @Configuration(proxyBeanMethods = false)
    static class Beans {
        @Bean
        Store<String> words() {
            return new Store<>("words");
        }

        @Bean
        Store<Integer> numbers() {
            return new Store<>("numbers");
        }

        @Bean
        @Order(3)
        @Qualifier("fast")
        Gateway card() {
            return new Gateway("card");
        }

        @Bean
        @Order(1)
        @Qualifier("fast")
        Gateway wallet() {
            return new Gateway("wallet");
        }

        @Bean
        @Order(2)
        Gateway bank() {
            return new Gateway("bank");
        }

        @Bean
        List<Gateway> spare() {
            return List.of(new Gateway("cash"));
        }

        @Bean
        Sender sms() {
            return text -> "sms " + text;
        }

        @Bean
        @Primary
        Sender mail() {
            return text -> "mail " + text;
        }

        @Bean
        @Scope("prototype")
        AtomicInteger counter() {
            return new AtomicInteger();
        }

        @Bean
        @Scope("thread")
        StringBuilder buffer() {
            return new StringBuilder();
        }
    }

    interface Accessors {
        Store<Integer> store();

        @Qualifier("bank")
        Gateway qualified();

        Gateway wallet();

        Sender sender();

        @Value("${limit}")
        Duration limit();

        @Value("${absent:7}")
        int fallback();

        Optional<Missing> none();

        @Qualifier("card")
        Optional<Gateway> some();

        @Qualifier("other")
        Optional<Sender> wronglyQualified();

        Optional<List<Gateway>> maybeAll();

        @Nullable
        Missing nullable();

        List<Gateway> all();

        @Qualifier("fast")
        List<Gateway> fast();

        @Qualifier("fast")
        Map<String, Gateway> byName();

        Set<Missing> empty();

        @Qualifier("other")
        List<Gateway> noneQualified();

        @Qualifier("fast")
        ObjectProvider<Gateway> providers();

        Gateway[] array();

        @Qualifier("spare")
        List<Gateway> listBean();

        @Qualifier("bank")
        ObjectProvider<Gateway> provider();

        @Lazy
        Sender lazy();

        BeanFactory factory();
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Components(
            Store<Integer> store,
            @Qualifier("bank") Gateway qualified,
            Gateway wallet,
            Sender sender,
            @Value("${limit}") Duration limit,
            @Value("${absent:7}") int fallback,
            Optional<Missing> none,
            @Qualifier("card") Optional<Gateway> some,
            @Qualifier("other") Optional<Sender> wronglyQualified,
            Optional<List<Gateway>> maybeAll,
            @Nullable Missing nullable,
            List<Gateway> all,
            @Qualifier("fast") List<Gateway> fast,
            @Qualifier("fast") Map<String, Gateway> byName,
            Set<Missing> empty,
            @Qualifier("other") List<Gateway> noneQualified,
            @Qualifier("fast") ObjectProvider<Gateway> providers,
            Gateway[] array,
            @Qualifier("spare") List<Gateway> listBean,
            @Qualifier("bank") ObjectProvider<Gateway> provider,
            @Lazy Sender lazy,
            BeanFactory factory)
            implements Accessors {}

    private final AnnotationConfigApplicationContext application = start();
    private final ContextResolver resolver = new ContextResolver(application.getBeanFactory());

    private static AnnotationConfigApplicationContext start() {
        AnnotationConfigApplicationContext application = new AnnotationConfigApplicationContext();
        application.setEnvironment(new MockEnvironment().withProperty("limit", "5s"));
        application.getBeanFactory().setConversionService(new ApplicationConversionService());
        application.getBeanFactory().registerScope("thread", new SimpleThreadScope());
        application.register(Beans.class);
        application.refresh();
        return application;
    }

    @AfterEach
    void close() {
        application.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Spring's own constructor injection", "record", "interface"})
    void everyKindOfMemberResolvesAsAConstructorParameter(String form) {
        Accessors context = switch (form) {
            case "record" -> get(Components.class);
            case "interface" -> get(Accessors.class);
            default -> application.getBeanFactory().createBean(Components.class);
        };

        assertThat(context.store().name()).isEqualTo("numbers");
        assertThat(context.qualified()).hasToString("bank");
        assertThat(context.wallet()).hasToString("wallet");
        assertThat(context.sender().send("x")).isEqualTo("mail x");
        assertThat(context.limit()).hasSeconds(5);
        assertThat(context.fallback()).isEqualTo(7);
        assertThat(context.none()).isEmpty();
        assertThat(context.some()).get().hasToString("card");
        assertThat(context.wronglyQualified()).isEmpty();
        assertThat(context.maybeAll()).get().hasToString("[wallet, bank, card]");
        assertThat(context.nullable()).isNull();
        assertThat(context.all()).hasToString("[wallet, bank, card]");
        assertThat(context.fast()).hasToString("[wallet, card]");
        assertThat(context.byName()).containsOnlyKeys("card", "wallet");
        assertThat(context.empty()).isEmpty();
        assertThat(context.listBean()).hasToString("[cash]");
        assertThat(context.noneQualified()).isEmpty();
        assertThat(context.providers().orderedStream().toList()).hasToString("[wallet, card]");
        assertThat(context.providers().getIfUnique()).isNull();
        assertThat(context.array()).containsExactlyElementsOf(context.all());
        assertThat(context.provider().getObject()).hasToString("bank");
        assertThat(context.lazy().send("x")).isEqualTo("mail x");
        assertThat(context.factory()).isSameAs(application.getBeanFactory());
    }

    record Generic<T>(Store<T> store, List<Store<T>> stores, ObjectProvider<Store<T>> provider) {}

    @Test
    void aGenericRecordGetsTheBeansOfItsTypeArgument() {
        Generic<?> context = (Generic<?>)
                resolver.resolve(ResolvableType.forClassWithGenerics(Generic.class, String.class), "a test")
                        .get();

        assertThat(context.store().name()).isEqualTo("words");
        assertThat(context.stores()).extracting(Store::name).containsExactly("words");
        assertThat(context.provider().getObject().name()).isEqualTo("words");
    }

    interface HasStore<T> {
        Store<T> store();
    }

    interface HasOne<T> {
        T one();

        Optional<T> maybe();
    }

    interface Inherited extends HasStore<String>, HasOne<Sender> {
        default String describe(String prefix, int... more) {
            return prefix + store().name() + more.length;
        }

        default String plain() {
            return store().name();
        }
    }

    @Test
    void inheritedMethodsAreInjectedAndDefaultMethodsKeepTheirBodies() {
        Inherited context = get(Inherited.class);

        assertThat(context.describe("the ", 1, 2)).isEqualTo("the words2");
        assertThat(context.plain()).isEqualTo("words");
        assertThat(context.one().send("x")).isEqualTo("mail x");
        assertThat(context.maybe()).containsSame(context.one());
    }

    interface Broad {
        Object sender();
    }

    interface Narrow extends Broad {
        @Override
        @Qualifier("sms")
        Sender sender();
    }

    @Test
    void aRedeclaredMethodDecidesForBoth() {
        Broad context = get(Narrow.class);

        assertThat(context.sender()).isSameAs(application.getBean("sms"));
    }

    @Test
    void aProxyIsAnOrdinaryObjectThatPrintsNoValues() {
        Narrow context = get(Narrow.class);

        assertThat(new HashSet<Object>(List.of(context, get(Narrow.class), get(Inherited.class))))
                .hasSize(2);
        assertThat(context).hasToString("Narrow[sender]");
    }

    record Outer(Inherited inner, Narrow other) {}

    @Test
    void aMemberMayBeAnotherContext() {
        assertThat(get(Outer.class).inner()).isSameAs(get(Inherited.class));
    }

    @Test
    void aContextOfSingletonsIsMadeOnce() {
        assertThat(get(Components.class)).isSameAs(get(Components.class));
    }

    record Fresh(AtomicInteger counter, Optional<AtomicInteger> maybe, List<AtomicInteger> all, Sender sender) {}

    record HoldsFresh(Fresh fresh) {}

    @Test
    void prototypesAreResolvedOnEachRunInNestedContextsToo() {
        Fresh first = get(HoldsFresh.class).fresh();
        Fresh second = get(HoldsFresh.class).fresh();

        assertThat(second.counter()).isNotSameAs(first.counter());
        assertThat(second.maybe().orElseThrow()).isNotSameAs(first.maybe().orElseThrow());
        assertThat(second.all().get(0)).isNotSameAs(first.all().get(0));
        assertThat(second.sender()).isSameAs(first.sender());
    }

    interface HasBuffer {
        StringBuilder buffer();
    }

    @Test
    void aScopedBeanIsThatOfTheRunsScope() {
        StringBuilder here = get(HasBuffer.class).buffer();

        assertThat(get(HasBuffer.class).buffer()).isSameAs(here);
        assertThat(CompletableFuture.supplyAsync(() -> get(HasBuffer.class).buffer())
                        .join())
                .isNotSameAs(here);
    }

    private <C> C get(Class<C> type) {
        return type.cast(resolver.get(type));
    }
}
