package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.serialization.Serializer;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.kafka.annotation.KafkaHandler;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.kafka.listener.DefaultErrorHandler;
import org.springframework.kafka.listener.RecordInterceptor;
import org.springframework.kafka.test.EmbeddedKafkaKraftBroker;
import org.springframework.messaging.handler.annotation.SendTo;
import org.springframework.util.backoff.FixedBackOff;

class KafkaTest extends EntryPoint {
    private final EmbeddedKafkaKraftBroker broker = new EmbeddedKafkaKraftBroker(
            1,
            1,
            "plain",
            "effect",
            "result",
            "either",
            "validation",
            "replying",
            "replyingEagerly",
            "replies",
            "several");

    @Override
    void configure(SpringApplicationBuilder builder) {
        broker.brokerProperties(Map.of("group.initial.rebalance.delay.ms", "0", "offsets.topic.num.partitions", "1"))
                .afterPropertiesSet();
        builder.sources(Twins.class, Listeners.class, Several.class, Outcomes.class)
                .properties(
                        "twin.modules=kafka",
                        "spring.kafka.bootstrap-servers=" + broker.getBrokersAsString(),
                        "spring.kafka.consumer.auto-offset-reset=earliest",
                        "spring.kafka.producer.value-serializer=" + AsText.class.getName(),
                        "logging.level.org.apache.kafka=warn",
                        "logging.level.kafka=warn");
    }

    @Override
    void stopServers() {
        broker.destroy();
    }

    @Override
    String observe(Form form, Scenario scenario) throws Exception {
        return send(form.method(), scenario);
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return scenario.succeeds() ? "acknowledged" : "given up after 2 deliveries: " + scenario.outcome();
    }

    @Test
    void theValueOfAnEffectIsTheReplyAndAnEagerWrapperIsItselfTheReply() throws Exception {
        assertThat(send("replying", Scenario.VALUE)).isEqualTo("acknowledged");
        assertThat(bean(Outcomes.class).replies.poll(60, TimeUnit.SECONDS)).isEqualTo("tea");
        assertThat(send("replyingEagerly", Scenario.DOMAIN_FAILURE)).isEqualTo("acknowledged");
        assertThat(bean(Outcomes.class).replies.poll(60, TimeUnit.SECONDS)).startsWith("Failure[");
    }

    @Test
    void theHandlersOfAListeningClassAreOpenedToo() throws Exception {
        assertThat(send("several", Scenario.DOMAIN_FAILURE)).isEqualTo(ofPlainTwin(Scenario.DOMAIN_FAILURE));
    }

    private String send(String topic, Scenario scenario) throws Exception {
        bean(Outcomes.class).deliveries.set(0);
        bean(Outcomes.class).kafka.send(topic, scenario.name()).get();
        return bean(Outcomes.class).ends.poll(60, TimeUnit.SECONDS);
    }

    public static class AsText implements Serializer<Object> {
        @Override
        public byte[] serialize(String topic, Object value) {
            return value.toString().getBytes(StandardCharsets.UTF_8);
        }
    }

    static class Outcomes {
        final BlockingQueue<String> ends = new LinkedBlockingQueue<>();
        final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
        final AtomicInteger deliveries = new AtomicInteger();

        @Autowired
        KafkaTemplate<Object, Object> kafka;

        @KafkaListener(topics = "replies", groupId = "replies")
        void onReply(String reply) {
            replies.add(reply);
        }

        @Bean
        DefaultErrorHandler errorHandler() {
            return new DefaultErrorHandler(
                    (record, failure) ->
                            ends.add("given up after " + deliveries + " deliveries: " + Scenario.describe(failure)),
                    new FixedBackOff(0, 1));
        }

        @Bean
        RecordInterceptor<Object, Object> interceptor() {
            return new RecordInterceptor<>() {
                @Override
                public ConsumerRecord<Object, Object> intercept(
                        ConsumerRecord<Object, Object> record, Consumer<Object, Object> consumer) {
                    deliveries.incrementAndGet();
                    return record;
                }

                @Override
                public void success(ConsumerRecord<Object, Object> record, Consumer<Object, Object> consumer) {
                    if (!record.topic().equals("replies")) {
                        ends.add("acknowledged");
                    }
                }
            };
        }
    }

    @KafkaListener(topics = "several", groupId = "several")
    static class Several {
        @Autowired
        private Twins twins;

        @KafkaHandler
        public Effect<Work, String> onText(String scenario) {
            return twins.effect(scenario);
        }
    }

    static class Listeners {
        @Autowired
        private Twins twins;

        @KafkaListener(topics = "plain", groupId = "plain")
        public String plain(String scenario) throws Exception {
            return twins.plain(scenario);
        }

        @KafkaListener(topics = "effect", groupId = "effect")
        public Effect<Work, String> effect(String scenario) {
            return twins.effect(scenario);
        }

        @KafkaListener(topics = "result", groupId = "result")
        public Result<String> result(String scenario) {
            return twins.result(scenario);
        }

        @KafkaListener(topics = "either", groupId = "either")
        public Either<Exception, String> either(String scenario) {
            return twins.either(scenario);
        }

        @KafkaListener(topics = "validation", groupId = "validation")
        public Validation<String> validation(String scenario) {
            return twins.validation(scenario);
        }

        @KafkaListener(topics = "replying", groupId = "replying")
        @SendTo("replies")
        public Effect<Work, String> replying(String scenario) {
            return twins.effect(scenario);
        }

        @KafkaListener(topics = "replyingEagerly", groupId = "replyingEagerly")
        @SendTo("replies")
        public Result<String> replyingEagerly(String scenario) {
            return twins.result(scenario);
        }
    }
}
