package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import org.junit.jupiter.api.Test;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import reactor.core.publisher.Mono;

class ReactiveSecurityTest {
    @Test
    void aWrapperUnderReactiveMethodSecurityStopsTheStartup() {
        assertThatThrownBy(() -> Applications.builder(Guarded.class).run())
                .hasMessageContainingAll("Guarded.read returns Effect", "@PreAuthorize", "Monos.fromEffect");
    }

    @Test
    void aMonoAndAnUnguardedWrapperStart() {
        try (var application = Applications.builder(Fine.class).run()) {
            assertThat(application.getBean(Fine.class).open()).isEqualTo(Result.success("open"));
        }
    }

    @EnableReactiveMethodSecurity
    static class Guarded {
        @PreAuthorize("hasRole('READER')")
        public Effect<Object, String> read() {
            return Effect.succeed("read");
        }
    }

    @EnableReactiveMethodSecurity
    static class Fine {
        @PreAuthorize("hasRole('READER')")
        public Mono<Result<String>> read() {
            return Mono.empty();
        }

        public Result<String> open() {
            return Result.success("open");
        }
    }
}
