package dev.fpspring.webtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.autoconfigure.EffectRunnerCustomizer;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.AsyncHandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.server.WebFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import reactor.core.scheduler.Schedulers;

class OwnHandlingTest {

    private static final String[] PROBLEM_DETAILS = {
        "spring.mvc.problemdetails.enabled=true", "spring.webflux.problemdetails.enabled=true"
    };

    @ParameterizedTest
    @EnumSource
    void aCatchAllHandlerComesFirst(Stack stack) {
        stack.with(OwnHandling.Orders.class, OwnHandling.CatchAll.class)
                .run(context -> get(stack.client(context), "/fail/domain", 599)
                        .expectBody(String.class)
                        .isEqualTo("OutOfStock"));
    }

    @ParameterizedTest
    @EnumSource
    void bootsProblemDetailsKeepPlainHandlersAndLeaveOursTheirShape(Stack stack) {
        stack.with(OwnHandling.Orders.class).withPropertyValues(PROBLEM_DETAILS).run(context -> {
            WebTestClient client = stack.client(context);

            get(client, "/wrapped/x", 400)
                    .expectBody()
                    .jsonPath("$.errors[0].pointer")
                    .isEqualTo("/count");
            get(client, "/fail/domain", 422).expectBody().jsonPath("$.detail").isEqualTo("Only 3 are left");
            get(client, "/plain/x", 400)
                    .expectHeader()
                    .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                    .expectBody()
                    .jsonPath("$.errors")
                    .doesNotExist();
        });
    }

    @ParameterizedTest
    @EnumSource
    void anOwnResponseEntityExceptionHandlerKeepsSpringsExceptionsAndNoOthers(Stack stack) {
        Class<?> advice = stack == Stack.MVC ? OwnHandling.ServletEntities.class : OwnHandling.ReactiveEntities.class;
        stack.with(OwnHandling.Orders.class, advice)
                .withPropertyValues(PROBLEM_DETAILS)
                .withPropertyValues("fp.web.max-violations=2")
                .run(context -> {
                    WebTestClient client = stack.client(context);

                    get(client, "/wrapped/x", 400)
                            .expectBody()
                            .jsonPath("$.errors")
                            .doesNotExist();
                    get(client, "/wrapped/3", 400)
                            .expectBody()
                            .jsonPath("$.errors.length()")
                            .isEqualTo(2);
                    get(client, "/fail/domain", 422);
                });
    }

    @Test
    void anErrorReporterSeesAnUnknownFailureBeforeItBecomesAProblem() {
        List<Exception> reported = new ArrayList<>();
        HandlerExceptionResolver reporter = (request, response, handler, failure) -> {
            reported.add(failure);
            return null;
        };

        Stack.MVC
                .with(OwnHandling.Orders.class)
                .withBean("reporter", HandlerExceptionResolver.class, () -> reporter)
                .run(context -> get(Stack.MVC.client(context), "/fail/checked", 500)
                        .expectHeader()
                        .contentType(MediaType.APPLICATION_PROBLEM_JSON));

        assertThat(reported).singleElement().isInstanceOf(IOException.class);
    }

    @Test
    void anApplicationsReturnValueHandlerIsAskedAboutThePlainValueOnEachRequest() {
        AtomicBoolean takesOver = new AtomicBoolean();
        HandlerMethodReturnValueHandler own = new AsyncHandlerMethodReturnValueHandler() {
            @Override
            public boolean isAsyncReturnValue(Object value, MethodParameter type) {
                return takesOver.get() && "ran".equals(value);
            }

            @Override
            public boolean supportsReturnType(MethodParameter type) {
                return type.getParameterType() == String.class;
            }

            @Override
            public void handleReturnValue(
                    Object value, MethodParameter type, ModelAndViewContainer container, NativeWebRequest request) {
                container.setRequestHandled(true);
                request.getNativeResponse(HttpServletResponse.class).setStatus(299);
            }
        };
        WebMvcConfigurer configurer = new WebMvcConfigurer() {
            @Override
            public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
                handlers.add(own);
            }
        };

        Stack.MVC
                .with(OwnHandling.Orders.class)
                .withBean("own", WebMvcConfigurer.class, () -> configurer)
                .run(context -> {
                    get(Stack.MVC.client(context), "/effect", 200);
                    takesOver.set(true);
                    get(Stack.MVC.client(context), "/effect", 299);
                });
    }

    @Test
    void onWebFluxAFullExecutorIsA503() {
        EffectRunnerCustomizer full = runner -> runner.executor(task -> {
            throw new RejectedExecutionException("full");
        });

        Stack.FLUX
                .with(OwnHandling.Orders.class)
                .withBean(EffectRunnerCustomizer.class, () -> full)
                .run(context -> get(Stack.FLUX.client(context), "/effect", 503)
                        .expectHeader()
                        .contentType(MediaType.APPLICATION_PROBLEM_JSON));
    }

    @Test
    void onWebFluxAnExecutorThatWouldRunTheEffectOnTheEventLoopIsA503() {
        EffectRunnerCustomizer callerRuns = runner -> runner.executor(Runnable::run);
        WebFilter onEventLoop = (exchange, chain) -> chain.filter(exchange).subscribeOn(Schedulers.parallel());

        Stack.FLUX
                .with(OwnHandling.Orders.class)
                .withBean(EffectRunnerCustomizer.class, () -> callerRuns)
                .withBean("onEventLoop", WebFilter.class, () -> onEventLoop)
                .run(context -> get(Stack.FLUX.client(context), "/effect", 503));
    }

    private static WebTestClient.ResponseSpec get(WebTestClient client, String path, int status) {
        return client.get()
                .uri(path)
                .accept(MediaType.APPLICATION_JSON)
                .exchange()
                .expectStatus()
                .isEqualTo(status);
    }
}
