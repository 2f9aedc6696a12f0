package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.authorization.method.AuthorizeReturnObject;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.context.SecurityContextHolder;

/** An object that Spring Security proxies when a bean returns it. */
class AuthorizedObjectTest extends EntryPoint {
    @Override
    void configure(SpringApplicationBuilder builder) {
        builder.sources(Folders.class);
    }

    @Override
    String observe(Form form, Scenario scenario) {
        SecurityContextHolder.getContext().setAuthentication(new TestingAuthenticationToken("ann", "", "ROLE_GUEST"));
        try {
            return Scenario.describe(
                    Result.attempt(() -> form.call(bean(Folders.class).find(), scenario, bean(EffectRunner.class))
                            .getOrThrow()));
        } finally {
            SecurityContextHolder.clearContext();
        }
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return scenario == Scenario.VALUE ? "AuthorizationDeniedException" : scenario.outcome();
    }

    @Test
    void aCheckThatCannotSeeTheValueFailsClosed() {
        assertThatThrownBy(bean(Folders.class).find()::later)
                .hasMessageContainingAll("Folder.later returns", "@PostAuthorize");
    }

    @EnableMethodSecurity
    static class Folders {
        @org.springframework.beans.factory.annotation.Autowired
        private AutowireCapableBeanFactory beans;

        @AuthorizeReturnObject
        public Folder find() {
            Folder folder = new Folder();
            beans.autowireBean(folder);
            return folder;
        }
    }

    public static class Folder extends Twins {
        @PostAuthorize("returnObject != 'tea'")
        public Result<Effect<Object, String>> later() {
            return Result.success(Effect.succeed("tea"));
        }

        @Override
        @PostAuthorize("returnObject != 'tea'")
        public String plain(String scenario) throws Exception {
            return super.plain(scenario);
        }

        @Override
        @PostAuthorize("returnObject != 'tea'")
        public Effect<Work, String> effect(String scenario) {
            return super.effect(scenario);
        }

        @Override
        @PostAuthorize("returnObject != 'tea'")
        public Result<String> result(String scenario) {
            return super.result(scenario);
        }

        @Override
        @PostAuthorize("returnObject != 'tea'")
        public Either<Exception, String> either(String scenario) {
            return super.either(scenario);
        }

        @Override
        @PostAuthorize("returnObject != 'tea'")
        public Validation<String> validation(String scenario) {
            return super.validation(scenario);
        }
    }
}
