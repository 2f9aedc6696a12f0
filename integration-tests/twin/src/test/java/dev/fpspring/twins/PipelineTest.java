package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.hateoas.CollectionModel;
import org.springframework.hateoas.EntityModel;
import org.springframework.hateoas.Link;
import org.springframework.hateoas.server.RepresentationModelProcessor;
import org.springframework.hateoas.server.mvc.WebMvcLinkBuilder;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** What others do to Spring's handlers, resolvers and binders holds for a wrapper as for its twin. */
class PipelineTest {

    @Test
    void aModelProcessorOfHateoasAddsItsLink() {
        try (var application = Applications.web(WebApplicationType.SERVLET, "hateoas", Books.class, Reviews.class)
                .run()) {
            String plain = Applications.get(application, "/model/plain").body();

            assertThat(plain).containsOnlyOnce("/reviews");
            assertThat(Applications.get(application, "/model/effect").body()).isEqualTo(plain);
        }
    }

    @Test
    void aLinkToAResultHandlerIsMadeFromItsMethod() throws NoSuchMethodException {
        assertThatThrownBy(() -> WebMvcLinkBuilder.methodOn(Checked.class).add(null))
                .isInstanceOf(ClassCastException.class);
        assertThat(WebMvcLinkBuilder.linkTo(
                                Checked.class, Checked.class.getDeclaredMethod("add", Validation.class), (Object) null)
                        .toString())
                .isEqualTo("/books");
    }

    @Test
    void aProcessorFindsAnEmptyCollectionByItsFallbackType() {
        try (var application = Applications.web(WebApplicationType.SERVLET, "hateoas", Books.class, Shelved.class)
                .run()) {
            assertThat(Applications.get(application, "/none").body()).contains("/shelves");
        }
    }

    @Test
    void aDecoratorThatComesAfterTheStartupSeesThePlainValueOnce() {
        try (var application =
                Applications.web(WebApplicationType.SERVLET, "", Books.class).run()) {
            RequestMappingHandlerAdapter adapter = application.getBean(RequestMappingHandlerAdapter.class);
            var all = new HandlerMethodReturnValueHandlerComposite().addHandlers(adapter.getReturnValueHandlers());
            adapter.setReturnValueHandlers(List.of(new HandlerMethodReturnValueHandler() {
                @Override
                public boolean supportsReturnType(MethodParameter type) {
                    return all.supportsReturnType(type);
                }

                @Override
                public void handleReturnValue(
                        Object value, MethodParameter type, ModelAndViewContainer model, NativeWebRequest request)
                        throws Exception {
                    all.handleReturnValue(
                            value instanceof ResponseEntity<?> entity
                                    ? ResponseEntity.ok("<" + entity.getBody() + ">")
                                    : "<" + value + ">",
                            type,
                            model,
                            request);
                }
            }));

            assertThat(List.of("/text/plain", "/text/effect", "/entity/plain", "/entity/undeclared"))
                    .allSatisfy(path -> assertThat(
                                    Applications.get(application, path).body())
                            .isEqualTo("<Emma>"));
        }
    }

    @Test
    void aPlainValueNeverPassesThroughTheLibrary() {
        try (var application = Applications.web(WebApplicationType.SERVLET, "", Books.class, Callers.class)
                .run()) {
            assertThat(Applications.get(application, "/text/effect").body()).isEqualTo("through the library");
            assertThat(List.of("/text/plain", "/entity/plain"))
                    .allSatisfy(path -> assertThat(
                                    Applications.get(application, path).body())
                            .isEqualTo("Emma"));
        }
    }

    @Test
    void lateResolversAndBindersApplyToWhatACodecBinds() {
        try (var application = Applications.web(WebApplicationType.SERVLET, "", Books.class, Isbns.class)
                .run()) {
            RequestMappingHandlerAdapter adapter = application.getBean(RequestMappingHandlerAdapter.class);
            List<String> resolved = new CopyOnWriteArrayList<>();
            adapter.setWebBindingInitializer(new ConfigurableWebBindingInitializer());
            adapter.setArgumentResolvers(adapter.getArgumentResolvers().stream()
                    .<HandlerMethodArgumentResolver>map(resolver -> new Noting(resolver, resolved))
                    .toList());

            assertThat(Applications.post(application, "/isbn", "\"123\"").body())
                    .isEqualTo("123");
            assertThat(resolved).containsExactly("RequestResponseBodyMethodProcessor");
            assertThat(Applications.get(application, "/isbn/x").statusCode()).isEqualTo(400);
        }
    }

    @Test
    void aValidatorOfAnInitBinderMethodChecksTheContentOfAValidation() {
        try (var application =
                Applications.web(WebApplicationType.SERVLET, "", Checked.class).run()) {
            assertThat(Applications.post(application, "/books", "{\"title\":\"Emma\"}")
                            .body())
                    .isEqualTo("Emma");
            assertThat(Applications.statusAndBody(Applications.post(application, "/books", "{\"title\":\"\"}")))
                    .startsWith("400")
                    .contains("/title");
        }
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void onWebFluxTheStartupSaysThatItCannot(CapturedOutput output) {
        Applications.web(WebApplicationType.REACTIVE, "", Checked.class).run().close();

        assertThat(output).containsOnlyOnce("Checked#add(Validation) takes a Validation");
    }

    @Test
    void onWebFluxDecoratedResultHandlersStillAnswer() {
        try (var application = Applications.web(WebApplicationType.REACTIVE, "", Books.class, Decorating.class)
                .run()) {
            assertThat(Applications.get(application, "/text/effect").body()).isEqualTo("Emma");
        }
    }

    public record Book(String title) {}

    public record Isbn(String digits) {}

    @RestController
    static class Books {
        @GetMapping("/model/plain")
        EntityModel<Book> model() {
            return EntityModel.of(new Book("Emma"));
        }

        @GetMapping("/model/effect")
        Effect<Object, EntityModel<Book>> modelEffect() {
            return Effect.attempt(this::model);
        }

        @GetMapping("/none")
        Result<CollectionModel<Book>> none() {
            return Result.success(CollectionModel.<Book>empty().withFallbackType(Book.class));
        }

        @GetMapping("/text/plain")
        String text() {
            return "Emma";
        }

        @GetMapping("/text/effect")
        Effect<Object, String> textEffect() {
            return Effect.attempt(this::text);
        }

        @GetMapping("/entity/plain")
        ResponseEntity<?> entity() {
            return ResponseEntity.ok("Emma");
        }

        @GetMapping("/entity/undeclared")
        ResponseEntity<?> undeclared() {
            return ResponseEntity.ok(Result.success("Emma"));
        }
    }

    static class Shelved implements RepresentationModelProcessor<CollectionModel<Book>> {
        @Override
        public CollectionModel<Book> process(CollectionModel<Book> model) {
            return model.add(Link.of("/shelves", "more"));
        }
    }

    static class Reviews implements RepresentationModelProcessor<EntityModel<Book>> {
        @Override
        public EntityModel<Book> process(EntityModel<Book> model) {
            return model.add(Link.of("/reviews", "more"));
        }
    }

    @RestController
    static class Isbns {
        @Bean
        static Codec<String, Isbn> isbn() {
            return Codecs.regex("[0-9]+").map(Isbn::new, Isbn::digits);
        }

        @PostMapping("/isbn")
        String add(@RequestBody Isbn isbn) {
            return isbn.digits();
        }

        @GetMapping("/isbn/{isbn}")
        String find(@PathVariable Isbn isbn) {
            return isbn.digits();
        }
    }

    @RestController
    static class Checked {
        @InitBinder
        void checkTitles(WebDataBinder binder) {
            binder.addValidators(Validator.forType(
                    Book.class, (book, errors) -> ValidationUtils.rejectIfEmpty(errors, "title", "empty")));
        }

        @PostMapping("/books")
        Validation<String> add(@RequestBody Validation<Book> book) {
            return book.map(Book::title);
        }
    }

    @ControllerAdvice
    static class Callers implements ResponseBodyAdvice<Object> {
        @Override
        public boolean supports(MethodParameter type, Class<? extends HttpMessageConverter<?>> converter) {
            return true;
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter type,
                MediaType media,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            return StackWalker.getInstance()
                            .walk(frames -> frames.anyMatch(
                                    frame -> frame.getClassName().startsWith("dev.fpspring.web")))
                    ? "through the library"
                    : body;
        }
    }

    record Noting(HandlerMethodArgumentResolver resolver, List<String> resolved)
            implements HandlerMethodArgumentResolver {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return resolver.supportsParameter(parameter);
        }

        @Override
        public Object resolveArgument(
                MethodParameter parameter,
                ModelAndViewContainer model,
                NativeWebRequest request,
                WebDataBinderFactory binders)
                throws Exception {
            resolved.add(resolver.getClass().getSimpleName());
            return resolver.resolveArgument(parameter, model, request, binders);
        }
    }

    static class Decorating implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            return bean instanceof HandlerResultHandler ? new ProxyFactory(bean).getProxy() : bean;
        }
    }
}
