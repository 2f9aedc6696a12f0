package dev.fpspring.it.advice;

import static dev.fpspring.it.Applications.BARE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import jakarta.annotation.PostConstruct;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.messaging.handler.annotation.MessageMapping;
import org.springframework.messaging.handler.annotation.SendTo;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;

class RefusalTest {

    @Test
    void asyncStopsTheStartupAndNamesTheAlternative() {
        BARE.withUserConfiguration(Asynchronous.class)
                .run(application -> assertThat(application)
                        .getFailure()
                        .hasMessageContainingAll(
                                "Asynchronous.send returns Effect", "@Async", "EffectRunner.runAsync"));
    }

    @Test
    void asyncOnAnotherMethodOfTheBeanIsFine() {
        BARE.withUserConfiguration(Mixed.class)
                .run(application -> assertThat(
                                application.getBean(Mixed.class).find().run(Unit.INSTANCE))
                        .isEqualTo(Result.success("found")));
    }

    @Test
    void aLifecycleCallbackThatWouldBeDroppedStopsTheStartup() {
        BARE.withBean(Warmup.class)
                .run(application -> assertThat(application)
                        .getFailure()
                        .hasMessageContainingAll(
                                "Warmup.warm returns Effect", "@PostConstruct would never run it", "runner.run"));
    }

    @Test
    void aMessageListenerThatWouldNotRunItsEffectStopsTheStartup() {
        BARE.withBean(Chat.class)
                .run(application -> assertThat(application)
                        .getFailure()
                        .hasMessageContaining("@MessageMapping would never run it"));
    }

    @ParameterizedTest
    @ValueSource(classes = {Sized.class, Contained.class})
    void aConstraintThatNeedsTheDeclaredTypeStopsTheStartup(Class<?> bean) {
        BARE.withBean(MethodValidationPostProcessor.class)
                .withBean(bean)
                .run(application -> assertThat(application)
                        .getFailure()
                        .hasMessageContainingAll(".name returns Result", "put @Valid on the method"));
    }

    @Test
    void aPrivateMethodOfAnAsyncClassIsFine() {
        BARE.withUserConfiguration(AllAsynchronous.class)
                .run(application -> assertThat(application).hasNotFailed());
    }

    @Test
    void aMessageListenerBehindAComposedAnnotationStopsTheStartup() {
        BARE.withBean(ComposedChat.class)
                .run(application -> assertThat(application)
                        .getFailure()
                        .hasMessageContaining("@MessageMapping would never run it"));
    }

    @Test
    void aMessageListenerMayReturnAFailureOnlyAsItsDeclaredReply() {
        BARE.withBean(Acknowledging.class)
                .run(application -> assertThat(application)
                        .getFailure()
                        .hasMessageContainingAll("@MessageMapping would ignore its failure", "@SendTo"));
        BARE.withBean(Replying.class).run(application -> assertThat(application).hasNotFailed());
    }

    @Async
    @EnableAsync
    static class AllAsynchronous {

        void send() {
            assertThat(step().isSuccess()).isTrue();
        }

        private Result<String> step() {
            return Result.success("sent");
        }
    }

    @MessageMapping("/chat")
    @Retention(RetentionPolicy.RUNTIME)
    @interface OnChat {}

    static class ComposedChat {

        @OnChat
        Effect<Object, String> reply() {
            return Effect.succeed("hello");
        }
    }

    static class Acknowledging {

        @MessageMapping("/chat")
        Result<Unit> receive() {
            return Result.success(Unit.INSTANCE);
        }
    }

    static class Replying {

        @SendTo("/replies")
        @MessageMapping("/chat")
        Result<String> reply() {
            return Result.success("hello");
        }
    }

    @EnableAsync
    static class Asynchronous {

        @Async
        Effect<Object, Unit> send() {
            return Effect.unit();
        }
    }

    @EnableAsync
    static class Mixed {

        @Async
        void send() {}

        Effect<Object, String> find() {
            return Effect.succeed("found");
        }
    }

    static class Chat {

        @MessageMapping("/chat")
        Effect<Object, String> reply() {
            return Effect.succeed("hello");
        }
    }

    static class Warmup {

        @PostConstruct
        Effect<Object, Unit> warm() {
            return Effect.unit();
        }
    }

    @Validated
    static class Sized {

        @Size(max = 3)
        Result<String> name() {
            return Result.success("");
        }
    }

    @Validated
    static class Contained {

        Result<@NotBlank String> name() {
            return Result.success("");
        }
    }
}
