package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import jakarta.jms.Message;
import java.time.Duration;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.artemis.autoconfigure.ArtemisConfigurationCustomizer;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jms.annotation.JmsListener;
import org.springframework.jms.annotation.JmsListenerConfigurer;
import org.springframework.jms.config.JmsListenerEndpointRegistry;
import org.springframework.jms.core.JmsTemplate;
import org.springframework.messaging.handler.annotation.SendTo;

class JmsTest extends EntryPoint {

    @Override
    void configure(SpringApplicationBuilder builder) {
        builder.sources(Twins.class, Listeners.class, Broker.class)
                .properties(
                        "twin.modules=artemis jms",
                        "spring.artemis.mode=embedded",
                        "spring.artemis.embedded.queues=replies,dead",
                        "logging.level.org.apache.activemq=warn");
    }

    @Override
    String observe(Form form, Scenario scenario) {
        return send(form.method(), scenario);
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return "reply: " + (scenario == Scenario.VALUE ? "tea" : null) + ", dead: "
                + (scenario.succeeds() ? null : scenario);
    }

    @Test
    void aFailureIsDeliveredAgain() {
        int unused = bean(Work.class).takeRuns();

        assertThat(send("replying", Scenario.CHECKED_FAILURE)).isEqualTo(ofPlainTwin(Scenario.CHECKED_FAILURE));
        assertThat(bean(Work.class).takeRuns()).isEqualTo(2);
    }

    @Test
    void anEagerWrapperUnderSendToIsItselfTheReply() {
        assertThat(send("replyingEagerly", Scenario.VALUE)).isEqualTo("reply: Success[value=tea], dead: null");
    }

    @Test
    void aMissingContextStopsTheStartup() {
        assertThatThrownBy(() -> withoutListening(Needy.class).run())
                .hasMessageContainingAll("the listener", "Needy.on");
    }

    @Test
    void aConfigurerThatUndoesOursStopsTheStartup() {
        SpringApplicationBuilder builder = withoutListening(Twins.class, Listeners.class)
                .initializers((GenericApplicationContext context) ->
                        context.addBeanFactoryPostProcessor(beans -> context.registerBean(
                                JmsListenerConfigurer.class,
                                () -> registrar -> registrar.setEndpointRegistry(new JmsListenerEndpointRegistry()))));

        assertThatThrownBy(builder::run).hasStackTraceContaining("replaced the endpoint registry");
    }

    private static SpringApplicationBuilder withoutListening(Class<?>... sources) {
        return Applications.builder(sources)
                .properties(
                        "twin.modules=artemis jms",
                        "spring.artemis.mode=embedded",
                        "spring.jms.listener.auto-startup=false");
    }

    private String send(String queue, Scenario scenario) {
        JmsTemplate jms = bean(JmsTemplate.class);
        jms.send(queue, session -> {
            Message message = session.createTextMessage(scenario.name());
            message.setJMSReplyTo(session.createQueue("replies"));
            return message;
        });
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(1))
                .until(() -> waitingIn(queue) == 0);
        return "reply: " + take("replies") + ", dead: " + take("dead");
    }

    private Object take(String queue) {
        return waitingIn(queue) == 0 ? null : bean(JmsTemplate.class).receiveAndConvert(queue);
    }

    private long waitingIn(String name) {
        var queue = bean(EmbeddedActiveMQ.class).getActiveMQServer().locateQueue(name);
        queue.flushExecutor();
        return queue.getMessageCount();
    }

    static class Broker {
        @Bean
        ArtemisConfigurationCustomizer deadLetters() {
            return broker -> broker.addAddressSetting(
                    "#", new AddressSettings().setMaxDeliveryAttempts(2).setDeadLetterAddress(SimpleString.of("dead")));
        }
    }

    static class Needy {
        @JmsListener(destination = "needy")
        Effect<Runnable, Unit> on(String text) {
            return Effect.unit();
        }
    }

    static class Listeners {
        @Autowired
        private Twins twins;

        @JmsListener(destination = "plain")
        public String plain(String scenario) throws Exception {
            return twins.plain(scenario);
        }

        @JmsListener(destination = "effect")
        public Effect<Work, String> effect(String scenario) {
            return twins.effect(scenario);
        }

        @JmsListener(destination = "result")
        public Result<String> result(String scenario) {
            return twins.result(scenario);
        }

        @JmsListener(destination = "either")
        public Either<Exception, String> either(String scenario) {
            return twins.either(scenario);
        }

        @JmsListener(destination = "validation")
        public Validation<String> validation(String scenario) {
            return twins.validation(scenario);
        }

        @JmsListener(destination = "replying")
        @SendTo("replies")
        public Effect<Work, String> replying(String scenario) {
            return twins.effect(scenario);
        }

        @JmsListener(destination = "replyingEagerly")
        @SendTo("replies")
        public Result<String> replyingEagerly(String scenario) {
            return twins.result(scenario);
        }
    }
}
