package dev.fpspring.assumptions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.effect.Effect;
import dev.fpspring.entities.Note;
import jakarta.persistence.PersistenceConfiguration;
import java.util.HashMap;
import java.util.concurrent.atomic.AtomicInteger;
import javax.management.MBeanServer;
import javax.management.MBeanServerFactory;
import javax.management.ObjectName;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.batch.core.annotation.BeforeRead;
import org.springframework.batch.core.listener.ItemReadListener;
import org.springframework.batch.core.listener.StepListenerFactoryBean;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.integration.annotation.ServiceActivator;
import org.springframework.integration.config.EnableIntegration;
import org.springframework.jmx.export.annotation.AnnotationMBeanExporter;
import org.springframework.jmx.export.annotation.ManagedOperation;
import org.springframework.jmx.export.annotation.ManagedResource;
import org.springframework.messaging.MessageChannel;
import org.springframework.messaging.handler.annotation.MessageMapping;
import org.springframework.messaging.simp.SimpMessageHeaderAccessor;
import org.springframework.messaging.simp.SimpMessageType;
import org.springframework.messaging.simp.SimpMessagingTemplate;
import org.springframework.messaging.simp.annotation.support.SimpAnnotationMethodMessageHandler;
import org.springframework.messaging.support.ExecutorSubscribableChannel;
import org.springframework.messaging.support.GenericMessage;
import org.springframework.messaging.support.MessageBuilder;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What the other side does with an effect when nothing refuses it. These are the trials behind the verdicts of the census. */
class VerdictsTest {
    private static final AtomicInteger CALLS = new AtomicInteger();
    private static final AtomicInteger RUNS = new AtomicInteger();
    private static final ApplicationContextRunner UNCHECKED =
            Library.RUNNER.withPropertyValues("fp.annotations.enabled=false");

    @BeforeEach
    void reset() {
        CALLS.set(0);
        RUNS.set(0);
    }

    @Test
    void aBeanMethodsEffectIsTheBean() {
        Library.RUNNER.withUserConfiguration(Effects.class).run(application -> {
            assertThat(RUNS).hasValue(0);
            assertThat(application.getBean("work")).isInstanceOf(Effect.class);
        });
    }

    @Test
    void aServiceActivatorDropsIt() {
        UNCHECKED
                .withUserConfiguration(Flow.class)
                .run(application ->
                        application.getBean("in", MessageChannel.class).send(new GenericMessage<>("tea")));

        assertDropped();
    }

    @Test
    void aMessageMappingDropsIt() {
        UNCHECKED.withBean(Chat.class).run(application -> {
            var channel = new ExecutorSubscribableChannel();
            var handler = new SimpAnnotationMethodMessageHandler(channel, channel, new SimpMessagingTemplate(channel));
            handler.setApplicationContext(application);
            handler.afterPropertiesSet();
            SimpMessageHeaderAccessor headers = SimpMessageHeaderAccessor.create(SimpMessageType.MESSAGE);
            headers.setDestination("/chat");
            headers.setSessionId("ann");
            headers.setSessionAttributes(new HashMap<>());
            handler.handleMessage(MessageBuilder.createMessage("tea", headers.getMessageHeaders()));
        });

        assertDropped();
    }

    @Test
    void aBatchListenerDropsIt() {
        ((ItemReadListener<?>) StepListenerFactoryBean.getListener(new Step())).beforeRead();

        assertDropped();
    }

    @Test
    void aManagedOperationDropsIt() {
        MBeanServer server = MBeanServerFactory.newMBeanServer();
        UNCHECKED
                .withBean(Managed.class)
                .withBean(AnnotationMBeanExporter.class, () -> {
                    var exporter = new AnnotationMBeanExporter();
                    exporter.setServer(server);
                    return exporter;
                })
                .run(application -> server.invoke(new ObjectName("shop:name=jobs"), "start", null, null));

        assertDropped();
    }

    @Test
    void aBinderMethodFailsEachRequest() {
        assertThatThrownBy(() -> MockMvcBuilders.standaloneSetup(new Form())
                        .build()
                        .perform(MockMvcRequestBuilders.get("/?name=tea")))
                .hasStackTraceContaining("must not return a value");
        assertDropped();
    }

    @Test
    void hibernateItselfRefusesAnEntityCallback() {
        PersistenceConfiguration unit = new PersistenceConfiguration("notes")
                .managedClass(Note.class)
                .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:notes");

        assertThatThrownBy(unit::createEntityManagerFactory).hasStackTraceContaining("void");
    }

    private static void assertDropped() {
        assertThat(CALLS).hasValue(1);
        assertThat(RUNS).hasValue(0);
    }

    private static Effect<Object, Integer> work() {
        CALLS.incrementAndGet();
        return Effect.attempt(RUNS::incrementAndGet);
    }

    static class Effects {
        @Bean("work")
        Effect<Object, Integer> bean() {
            return work();
        }
    }

    @EnableIntegration
    public static class Flow {
        @ServiceActivator(inputChannel = "in", outputChannel = "nullChannel")
        public Effect<Object, Integer> on(String text) {
            return work();
        }
    }

    @Controller
    static class Chat {
        @MessageMapping("/chat")
        Effect<Object, Integer> on() {
            return work();
        }
    }

    public static class Step {
        @BeforeRead
        public Effect<Object, Integer> before() {
            return work();
        }
    }

    @ManagedResource("shop:name=jobs")
    public static class Managed {
        @ManagedOperation
        public Effect<Object, Integer> start() {
            return work();
        }
    }

    @RestController
    static class Form {
        @InitBinder
        Effect<Object, Integer> prepare() {
            return work();
        }

        @GetMapping("/")
        String find(@RequestParam String name) {
            return name;
        }
    }
}
