package dev.fpspring.it.callbacks;

import static dev.fpspring.it.Applications.BARE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.event.EventListener;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.event.TransactionalEventListener;

class EventListenerTest {

    private final ApplicationContextRunner listening =
            BARE.withBean(Mailbox.class).withBean(Listeners.class);

    @Test
    void theEffectRunsWithItsContextAndItsValueIsPublishedUnlessItIsUnit() {
        listening.run(application -> {
            application.publishEvent(new SignedUp("ann"));
            application.publishEvent(new SignedUp("filtered"));

            assertThat(application.getBean(Mailbox.class).received).containsExactly("welcome ann", "welcomed ann");
        });
    }

    @Test
    void aReturnTypeThatASubclassBindsIsFollowed() {
        BARE.withBean(Mailbox.class)
                .withBean(Welcoming.class)
                .withBean(Counting.class)
                .run(application -> {
                    application.publishEvent(new SignedUp("ann"));

                    assertThat(application.getBean(Mailbox.class).received).containsExactly("welcome");
                    assertThat(application.getBean(Counting.class).heard).isEqualTo(1);
                });
    }

    @Test
    void aFailureReachesThePublisherAsTheTwinsWould() {
        RuntimeException unchecked = new IllegalStateException();
        IOException checked = new IOException();

        listening.run(application -> {
            assertThatThrownBy(() -> application.publishEvent(new Doomed(unchecked)))
                    .isSameAs(unchecked);
            assertThatThrownBy(() -> application.publishEvent(new Doomed(checked)))
                    .isInstanceOf(UndeclaredThrowableException.class)
                    .cause()
                    .isSameAs(checked);
            assertThatThrownBy(() -> application.publishEvent(new Rejected())).isInstanceOf(ValidationException.class);
        });
    }

    @Test
    void aFailureReachesTheMulticastersErrorHandler() {
        List<Throwable> handled = new ArrayList<>();
        SimpleApplicationEventMulticaster multicaster = new SimpleApplicationEventMulticaster();
        multicaster.setErrorHandler(handled::add);
        RuntimeException error = new IllegalStateException();

        listening
                .withBean("applicationEventMulticaster", SimpleApplicationEventMulticaster.class, () -> multicaster)
                .run(application -> application.publishEvent(new Doomed(error)));

        assertThat(handled).containsExactly(error);
    }

    @Test
    void aMissingContextStopsTheStartup() {
        BARE.withBean(Listeners.class)
                .run(application ->
                        assertThat(application).getFailure().hasMessageContainingAll("the event listener", "Mailbox"));
    }

    @Test
    void springsRuleForTransactionalListenersStillHolds() {
        BARE.withBean(Joining.class)
                .run(application -> assertThat(application).getFailure().hasMessageContaining("REQUIRES_NEW"));
    }

    record SignedUp(String name) {}

    record Welcomed(String name) {}

    record Doomed(Exception error) {}

    record Rejected() {}

    static class Mailbox {

        final List<String> received = new ArrayList<>();
    }

    static class Listeners {

        @EventListener(condition = "#event.name != 'filtered'")
        Effect<Mailbox, Welcomed> welcome(SignedUp event) {
            return Effect.using(Mailbox.class, mail -> mail.received.add("welcome " + event.name()))
                    .as(new Welcomed(event.name()));
        }

        @EventListener
        Effect<Mailbox, Unit> note(Welcomed event) {
            return Effect.using(Mailbox.class, mail -> mail.received.add("welcomed " + event.name()))
                    .as(Unit.INSTANCE);
        }

        @EventListener
        void unit(Unit unit) {
            throw new AssertionError("Unit was published");
        }

        @EventListener
        Effect<Object, Unit> fail(Doomed event) {
            return Effect.fail(event.error());
        }

        @EventListener
        Validation<Unit> reject(Rejected event) {
            return Validation.invalid(Violation.of("rejected", "was rejected"));
        }
    }

    static class Joining {

        @Transactional
        @TransactionalEventListener
        Effect<Object, Unit> on(SignedUp event) {
            return Effect.unit();
        }
    }

    abstract static class OnSignUp<R> {

        int heard;

        @EventListener(SignedUp.class)
        R on() {
            heard++;
            return answer();
        }

        abstract R answer();
    }

    static class Welcoming extends OnSignUp<Effect<Mailbox, Boolean>> {

        @Override
        Effect<Mailbox, Boolean> answer() {
            return Effect.using(mailbox -> mailbox.received.add("welcome"));
        }
    }

    static class Counting extends OnSignUp<Integer> {

        @Override
        Integer answer() {
            return heard;
        }
    }
}
