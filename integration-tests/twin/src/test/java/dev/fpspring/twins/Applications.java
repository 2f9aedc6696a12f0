package dev.fpspring.twins;

import dev.fpspring.data.Result;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurationImportSelector;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.AnnotationAttributes;
import org.springframework.core.type.AnnotationMetadata;

/** Small applications on a class path that has everything. */
final class Applications {
    static final String MVC = "twin.modules=tomcat servlet webmvc jackson http.converter ";
    static final String WEBFLUX = "twin.modules=reactor.netty webflux jackson http.codec ";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Applications() {}

    static SpringApplicationBuilder builder(Class<?>... sources) {
        return new SpringApplicationBuilder(Library.class)
                .sources(sources)
                .web(WebApplicationType.NONE)
                .properties(
                        "spring.main.banner-mode=off",
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "server.shutdown=immediate");
    }

    /** @param modules those of Boot's that are needed beside the stack's */
    static SpringApplicationBuilder web(WebApplicationType stack, String modules, Class<?>... sources) {
        return builder(sources).web(stack).properties((stack == WebApplicationType.SERVLET ? MVC : WEBFLUX) + modules);
    }

    static HttpResponse<String> get(ApplicationContext application, String path, String... headers) {
        return send(request(application, path, headers));
    }

    static HttpResponse<String> post(ApplicationContext application, String path, String json) {
        return send(request(application, path, "Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json)));
    }

    static String url(ApplicationContext application) {
        return "http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port");
    }

    static String statusAndBody(HttpResponse<String> response) {
        return response.statusCode() + " " + response.body();
    }

    private static HttpRequest.Builder request(ApplicationContext application, String path, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url(application) + path)).timeout(Duration.ofSeconds(30));
        return headers.length == 0 ? request : request.headers(headers);
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        return Result.attempt(() -> CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString()))
                .getOrThrow();
    }

    /** This library's auto-configuration, and Boot's of the modules that {@code twin.modules} names. */
    @Configuration(proxyBeanMethods = false)
    @Import({Work.class, ChosenModules.class})
    @AutoConfigurationPackage
    static class Library {}

    static class ChosenModules extends AutoConfigurationImportSelector {
        @Override
        protected AnnotationAttributes getAttributes(AnnotationMetadata metadata) {
            return new AnnotationAttributes(Map.of("exclude", new String[0], "excludeName", new String[0]));
        }

        @Override
        protected List<String> getCandidateConfigurations(
                AnnotationMetadata metadata, AnnotationAttributes attributes) {
            String modules =
                    getEnvironment().getProperty("twin.modules", "").strip().replace(' ', '|');
            return super.getCandidateConfigurations(metadata, attributes).stream()
                    .filter(name ->
                            name.matches("dev.fpspring..*|org.springframework.boot.(" + modules + ").?autoconfigure..*")
                                    || name.startsWith("org.springframework.boot.autoconfigure."))
                    .toList();
        }
    }
}
