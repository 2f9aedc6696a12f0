package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.springframework.amqp.core.Declarable;
import org.springframework.amqp.core.Declarables;
import org.springframework.amqp.core.QueueBuilder;
import org.springframework.amqp.rabbit.annotation.EnableRabbit;
import org.springframework.amqp.rabbit.annotation.RabbitListener;
import org.springframework.amqp.rabbit.config.SimpleRabbitListenerContainerFactory;
import org.springframework.amqp.rabbit.connection.CachingConnectionFactory;
import org.springframework.amqp.rabbit.core.RabbitAdmin;
import org.springframework.amqp.rabbit.core.RabbitTemplate;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.messaging.handler.annotation.SendTo;

class RabbitTest extends EntryPoint {
    private static final long PATIENCE_MILLIS = 60_000;
    private LocalServer broker;

    @Override
    void configure(SpringApplicationBuilder builder) throws IOException {
        broker = LocalServer.rabbit();
        builder.sources(Twins.class, Listeners.class, Wiring.class).properties("broker.port=" + broker.port);
    }

    @Override
    void stopServers() throws IOException {
        if (broker != null) {
            broker.close();
        }
    }

    @Override
    String observe(Form form, Scenario scenario) throws Exception {
        String end = send(form.method(), scenario);
        RabbitTemplate rabbit = bean(RabbitTemplate.class);
        return end
                + (scenario == Scenario.NULL
                        ? ""
                        : ": " + rabbit.receiveAndConvert(scenario.succeeds() ? "replies" : "dead", PATIENCE_MILLIS));
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return switch (scenario) {
            case VALUE -> "acknowledged: tea";
            case NULL -> "acknowledged";
            default -> "rejected for " + scenario.outcome() + ": " + scenario;
        };
    }

    @Test
    void underSendToTheValueOfAnEffectIsTheReplyAndAnEagerWrapperIsItself() throws Exception {
        assertThat(send("replying", Scenario.VALUE)).isEqualTo("acknowledged");
        assertThat(bean(RabbitTemplate.class).receiveAndConvert("replies", PATIENCE_MILLIS))
                .isEqualTo("tea");
        assertThat(send("replyingEagerly", Scenario.VALUE)).isEqualTo("acknowledged");
        assertThat(new String(
                        bean(RabbitTemplate.class)
                                .receive("replies", PATIENCE_MILLIS)
                                .getBody(),
                        StandardCharsets.ISO_8859_1))
                .contains("Result$Success");
    }

    private String send(String queue, Scenario scenario) throws InterruptedException {
        bean(RabbitTemplate.class).convertAndSend(queue, (Object) scenario.name(), message -> {
            message.getMessageProperties().setReplyTo(queue.startsWith("replying") ? null : "replies");
            return message;
        });
        return bean(Wiring.class).ends.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    }

    @EnableRabbit
    static class Wiring {
        final BlockingQueue<String> ends = new LinkedBlockingQueue<>();

        @Bean
        CachingConnectionFactory connections(Environment environment) {
            return new CachingConnectionFactory(
                    "127.0.0.1", environment.getRequiredProperty("broker.port", Integer.class));
        }

        @Bean
        RabbitTemplate rabbit(CachingConnectionFactory connections) {
            return new RabbitTemplate(connections);
        }

        @Bean
        RabbitAdmin admin(CachingConnectionFactory connections) {
            return new RabbitAdmin(connections);
        }

        @Bean
        Declarables queues() {
            return new Declarables(Stream.of(
                            "plain",
                            "effect",
                            "result",
                            "either",
                            "validation",
                            "replying",
                            "replyingEagerly",
                            "replies",
                            "dead")
                    .<Declarable>map(name -> QueueBuilder.durable(name)
                            .deadLetterExchange("")
                            .deadLetterRoutingKey("dead")
                            .build())
                    .toList());
        }

        @Bean
        SimpleRabbitListenerContainerFactory rabbitListenerContainerFactory(CachingConnectionFactory connections) {
            SimpleRabbitListenerContainerFactory factory = new SimpleRabbitListenerContainerFactory();
            factory.setConnectionFactory(connections);
            factory.setDefaultRequeueRejected(false);
            factory.setErrorHandler(failure -> ends.add("rejected for " + Scenario.describe(failure)));
            factory.setAdviceChain((MethodInterceptor) delivery -> {
                Object nothing = delivery.proceed();
                ends.add("acknowledged");
                return nothing;
            });
            return factory;
        }
    }

    static class Listeners {
        @Autowired
        private Twins twins;

        @RabbitListener(queues = "plain")
        public String plain(String scenario) throws Exception {
            return twins.plain(scenario);
        }

        @RabbitListener(queues = "effect")
        public Effect<Work, String> effect(String scenario) {
            return twins.effect(scenario);
        }

        @RabbitListener(queues = "result")
        public Result<String> result(String scenario) {
            return twins.result(scenario);
        }

        @RabbitListener(queues = "either")
        public Either<Exception, String> either(String scenario) {
            return twins.either(scenario);
        }

        @RabbitListener(queues = "validation")
        public Validation<String> validation(String scenario) {
            return twins.validation(scenario);
        }

        @RabbitListener(queues = "replying")
        @SendTo("replies")
        public Effect<Work, String> replying(String scenario) {
            return twins.effect(scenario);
        }

        @RabbitListener(queues = "replyingEagerly")
        @SendTo("replies")
        public Result<String> replyingEagerly(String scenario) {
            return twins.result(scenario);
        }
    }
}
