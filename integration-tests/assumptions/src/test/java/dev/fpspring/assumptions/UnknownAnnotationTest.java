package dev.fpspring.assumptions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.annotation.PostConstruct;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.transaction.annotation.Transactional;

@ExtendWith(OutputCaptureExtension.class)
class UnknownAnnotationTest {
    @Test
    void anEffectUnderAnUnknownAnnotationGetsOneWarning(CapturedOutput output) {
        Library.RUNNER
                .withBean("first", Jobs.class)
                .withBean("second", Jobs.class)
                .run(application -> assertThat(application).hasNotFailed());

        assertThat(output)
                .containsOnlyOnce("Jobs.nightly returns Effect")
                .contains("getOrThrow()", "fp.annotations.ignored=" + Recurring.class.getName())
                .doesNotContain("Jobs.eager", "Jobs.documented", "Jobs.composed");
    }

    @Test
    void thePropertySilencesAWarningAndLiftsARefusal(CapturedOutput output) {
        Library.RUNNER
                .withBean(Jobs.class)
                .withBean(Warmup.class)
                .withPropertyValues(
                        "fp.annotations.ignored=" + Recurring.class.getName() + "," + PostConstruct.class.getName())
                .run(application -> assertThat(application).hasNotFailed());

        assertThat(output).doesNotContain("returns Effect");
    }

    @Test
    void theAnnotationOfAnAspectNeedsNone(CapturedOutput output) {
        Library.RUNNER
                .withUserConfiguration(Watcher.class)
                .withBean(Jobs.class)
                .run(application -> assertThat(application).hasNotFailed());

        assertThat(output).doesNotContain("returns Effect");
    }

    @Test
    void initAndDestroyMethodsNeedNoAnnotationToBeChecked(CapturedOutput output) {
        Library.RUNNER
                .withBean(Pool.class, Pool::new, definition -> definition.setInitMethodName("close"))
                .run(application -> assertThat(application).getFailure().hasMessageContaining("as an init method"));
        Library.RUNNER
                .withBean(Pool.class, Pool::new, definition -> definition.setDestroyMethodName("close"))
                .run(application -> assertThat(application).getFailure().hasMessageContaining("as a destroy method"));
        Library.RUNNER
                .withUserConfiguration(Pools.class)
                .run(application -> assertThat(output).containsOnlyOnce("Spring takes it for the destroy method"));
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Recurring {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Nonnull {}

    @Transactional
    @Retention(RetentionPolicy.RUNTIME)
    @interface UseCase {}

    static class Jobs {
        @Recurring
        Effect<Object, Unit> nightly() {
            return Effect.unit();
        }

        @Recurring
        Result<Unit> eager() {
            return Result.success(Unit.INSTANCE);
        }

        @Nonnull
        @Operation(summary = "Documented")
        Effect<Object, Unit> documented() {
            return Effect.unit();
        }

        @UseCase
        Effect<Object, Unit> composed() {
            return Effect.unit();
        }
    }

    static class Warmup {
        @PostConstruct
        Effect<Object, Unit> warm() {
            return Effect.unit();
        }
    }

    @Aspect
    @EnableAspectJAutoProxy
    static class Watcher {
        @Around("@annotation(recurring)")
        Object watch(ProceedingJoinPoint call, Recurring recurring) throws Throwable {
            return call.proceed();
        }
    }

    public static class Pool {
        public Effect<Object, Unit> close() {
            return Effect.unit();
        }
    }

    static class Pools {
        @Bean
        Pool pool() {
            return new Pool();
        }
    }
}
