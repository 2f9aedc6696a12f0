package dev.fpspring.boot.context.marked;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.context.ContextResolutionException;
import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.boot.context.EffectContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Configuration;

class EffectContextBeansTest {

    static final class Users implements DisposableBean {
        final List<String> destroyed = new ArrayList<>();

        @Override
        public void destroy() {
            destroyed.add("users");
        }
    }

    static final class Mail {}

    static final class Missing {}

    interface HasUsers {
        Users users();
    }

    @EffectContext
    interface Mailing extends HasUsers {
        Mail mail();
    }

    @EffectContext
    record Signup(Users users, Mail mail) implements Mailing {}

    @EffectContext
    record Billing(Users users) implements HasUsers {}

    @EffectContext
    record Unused(Missing missing) {}

    record Nested(HasUsers capability, Mailing mailing, Optional<Billing> billing) {}

    record Service(Signup signup, Billing billing, Mailing mailing, HasUsers capability) implements DisposableBean {
        @Override
        public void destroy() {
            signup.users().destroyed.add("service");
        }
    }

    @Configuration(proxyBeanMethods = false)
    @AutoConfigurationPackage
    static class Application {}

    private final ApplicationContextRunner application = new ApplicationContextRunner()
            .withUserConfiguration(Application.class)
            .withConfiguration(AutoConfigurations.of(FpContextAutoConfiguration.class))
            .withBean(Users.class)
            .withBean(Mail.class);

    @Test
    void contextsThatShareACapabilityAreEachInjectableAndSoIsTheCapability() {
        application.withBean(Service.class).run(beans -> {
            Service service = beans.getBean(Service.class);
            ContextResolver resolver = beans.getBean(ContextResolver.class);

            assertThat(service.signup()).isSameAs(resolver.get(Signup.class)).isSameAs(beans.getBean(Signup.class));
            assertThat(service.billing().users()).isSameAs(beans.getBean(Users.class));
            assertThat(service.mailing()).isSameAs(resolver.get(Mailing.class)).isNotInstanceOf(Signup.class);
            assertThat(service.capability())
                    .isSameAs(resolver.get(HasUsers.class))
                    .isNotInstanceOf(Mailing.class);
        });
    }

    @Test
    void aSharedCapabilityIsNotAmbiguousAsAMember() {
        application.run(beans -> {
            Nested nested = (Nested) beans.getBean(ContextResolver.class).get(Nested.class);

            assertThat(nested.capability().users()).isSameAs(beans.getBean(Users.class));
            assertThat(nested.mailing().mail()).isSameAs(beans.getBean(Mail.class));
            assertThat(nested.billing()).containsSame(beans.getBean(Billing.class));
        });
    }

    @Test
    void theApplicationsOwnBeanOfACapabilityWinsOverEveryContext() {
        HasUsers own = Users::new;
        application.withBean(HasUsers.class, () -> own).run(beans -> {
            assertThat(beans.getBean(HasUsers.class)).isSameAs(own);
            assertThat(beans.getBean(ContextResolver.class).get(HasUsers.class)).isSameAs(own);
            assertThat(beans.getBean(ContextResolver.class).get(Mailing.class)).isNotInstanceOf(Signup.class);
        });
    }

    @Test
    void aContextBacksOffForTheApplicationsOwnBean() {
        Billing own = new Billing(new Users());
        application
                .withBean(Billing.class, () -> own)
                .run(beans -> assertThat(beans).getBean(Billing.class).isSameAs(own));
    }

    @Test
    void aBeanIsDestroyedBeforeTheBeansInItsContext() {
        AtomicReference<Users> users = new AtomicReference<>();
        new ApplicationContextRunner()
                .withUserConfiguration(Application.class)
                .withConfiguration(AutoConfigurations.of(FpContextAutoConfiguration.class))
                .withBean(Service.class)
                .withBean(Users.class)
                .withBean(Mail.class)
                .run(beans -> users.set(beans.getBean(Users.class)));

        assertThat(requireNonNull(users.get()).destroyed).containsExactly("service", "users");
    }

    record Broken(Unused unused) {}

    @Test
    void aContextThatLacksABeanFailsOnlyWhereItIsInjected() {
        application.run(beans -> assertThat(beans).hasNotFailed());
        application
                .withBean(Broken.class)
                .run(beans -> assertThat(beans)
                        .getFailure()
                        .rootCause()
                        .isInstanceOf(ContextResolutionException.class)
                        .hasMessageContaining("member:  missing"));
    }
}
