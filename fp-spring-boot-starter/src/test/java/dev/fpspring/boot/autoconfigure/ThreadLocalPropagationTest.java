package dev.fpspring.boot.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import io.micrometer.context.ContextRegistry;
import io.micrometer.context.ThreadLocalAccessor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.slf4j.MDC;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.LocaleContextThreadLocalAccessor;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.context.request.RequestAttributesThreadLocalAccessor;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.RequestScope;
import org.springframework.web.context.request.ServletRequestAttributes;

@Timeout(20)
class ThreadLocalPropagationTest {

    private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

    private final ServletRequestAttributes request = new ServletRequestAttributes(new MockHttpServletRequest());
    private final ApplicationContextRunner application = new ApplicationContextRunner()
            .withBean("applicationTaskExecutor", ThreadPoolTaskExecutor.class, ThreadPoolTaskExecutor::new)
            .withConfiguration(AutoConfigurations.of(
                    TaskExecutionAutoConfiguration.class,
                    FpContextAutoConfiguration.class,
                    FpEffectAutoConfiguration.class));

    @AfterEach
    void clear() {
        SecurityContextHolder.clearContext();
        LocaleContextHolder.resetLocaleContext();
        RequestContextHolder.resetRequestAttributes();
        MDC.clear();
        TENANT.remove();
        ContextRegistry.getInstance().removeThreadLocalAccessor("tenant");
    }

    @Test
    void whatIsBoundToTheCallerIsThereInABranchAndGoneFromTheWorkerAfterwards() {
        application.run(beans -> {
            Authentication user = new TestingAuthenticationToken("ada", "");
            SecurityContextHolder.getContext().setAuthentication(user);
            LocaleContextHolder.setLocale(Locale.ITALY);
            RequestContextHolder.setRequestAttributes(request);
            MDC.put("order", "7");
            EffectRunner runner = beans.getBean(EffectRunner.class);

            assertThat(runner.run(OtherThread.run(this::bound)).getOrThrow())
                    .containsExactly(user, Locale.ITALY, request, "7");
            assertThat(runner.runAsync(Effect.attempt(this::bound)).await().getOrThrow())
                    .hasSize(4)
                    .contains(user, Locale.ITALY, "7")
                    .hasAtLeastOneElementOfType(ServletRequestAttributes.class);
            assertThat(beans.getBean(AsyncTaskExecutor.class)
                            .submit(this::bound)
                            .get())
                    .containsExactly(null, Locale.getDefault(), null, null);
            assertThat(bound()).containsExactly(user, Locale.ITALY, request, "7");
        });
    }

    @Test
    void aBranchDoesNotSeeWhatAnotherTaskLeftOnTheWorker() {
        application.run(beans -> {
            beans.getBean(AsyncTaskExecutor.class)
                    .submit(() -> SecurityContextHolder.getContext()
                            .setAuthentication(new TestingAuthenticationToken("eve", "")))
                    .get();

            assertThat(beans.getBean(EffectRunner.class)
                            .run(OtherThread.run(this::bound))
                            .getOrThrow())
                    .first()
                    .isNull();
        });
    }

    @Test
    void anAsynchronousRunKeepsItsUserThroughALogout() {
        application.run(beans -> {
            Authentication user = new TestingAuthenticationToken("ada", "");
            SecurityContextHolder.getContext().setAuthentication(user);
            CountDownLatch loggedOut = new CountDownLatch(1);
            var run = beans.getBean(EffectRunner.class)
                    .runAsync(Effect.perform(loggedOut::await).then(Effect.attempt(this::bound)));

            SecurityContextHolder.getContext().setAuthentication(null);
            loggedOut.countDown();

            assertThat(run.await().getOrThrow()).first().isSameAs(user);
        });
    }

    static final class Cart implements DisposableBean {
        boolean destroyed;

        @Override
        public void destroy() {
            destroyed = true;
        }
    }

    @Test
    void aRequestScopedBeanThatABranchCreatesIsTheRequestsAndEndsWithIt() {
        application
                .withInitializer(beans -> beans.getBeanFactory().registerScope("request", new RequestScope()))
                .withBean(Cart.class, Cart::new, definition -> definition.setScope("request"))
                .run(beans -> {
                    RequestContextHolder.setRequestAttributes(request);

                    Cart cart = beans.getBean(EffectRunner.class)
                            .run(OtherThread.run(() -> beans.getBean(Cart.class)))
                            .getOrThrow();

                    assertThat(beans.getBean(Cart.class)).isSameAs(cart);
                    request.requestCompleted();
                    assertThat(cart.destroyed).isTrue();
                });
    }

    @Test
    void theGlobalRegistryIsReadEvenLateAndNeverChanged() {
        application.run(beans -> {
            EffectRunner runner = beans.getBean(EffectRunner.class);
            TENANT.set("north");
            Effect<Object, String> tenant = OtherThread.run(() -> String.valueOf(TENANT.get()));
            assertThat(runner.run(tenant)).isEqualTo(Result.success("null"));

            ContextRegistry.getInstance().registerThreadLocalAccessor("tenant", TENANT);

            assertThat(runner.run(tenant)).isEqualTo(Result.success("north"));
            assertThat(ContextRegistry.getInstance().getThreadLocalAccessors().stream()
                            .map(ThreadLocalAccessor::key))
                    .contains("micrometer.observation")
                    .doesNotContain(LocaleContextThreadLocalAccessor.KEY, RequestAttributesThreadLocalAccessor.KEY);
        });
    }

    private List<@Nullable Object> bound() {
        return Arrays.<@Nullable Object>asList(
                SecurityContextHolder.getContext().getAuthentication(),
                LocaleContextHolder.getLocale(),
                RequestContextHolder.getRequestAttributes(),
                MDC.get("order"));
    }
}
