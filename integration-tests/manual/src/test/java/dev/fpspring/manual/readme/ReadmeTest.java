package dev.fpspring.manual.readme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.DomainException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "server.address=127.0.0.1")
@ExtendWith(OutputCaptureExtension.class)
class ReadmeTest {

    record Product(String sku, String name, BigDecimal price, int stock) {}

    interface ProductRepository {
        Optional<Product> find(String sku);
    }

    @ResponseStatus(HttpStatus.NOT_FOUND)
    static final class UnknownProduct extends DomainException {
        private static final long serialVersionUID = 1L;

        UnknownProduct(String sku) {
            super("There is no product " + sku + ".");
        }
    }

    @SpringBootApplication
    static class Application {

        @Bean
        ProductRepository products() {
            Product tea = new Product("TEA", "Sencha, 100 g", new BigDecimal("8.90"), 500);
            return sku -> Optional.of(tea).filter(product -> product.sku().equals(sku));
        }
    }

    @LocalServerPort
    private int port;

    private String get(String path) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    private static String withoutNumbers(String text) {
        return text.replaceAll("id=\\d+|duration=[\\d.]+|error=[\\w.$]+[.$]", "_");
    }

    @Test
    void theControllerAnswersAndLogsAsTheReadmeShows(CapturedOutput output) throws Exception {
        String readme = Files.readString(Path.of("../../README.md"));

        for (String path : List.of("/products/TEA", "/products/COFFEE")) {
            assertThat(readme).contains("curl localhost:8080" + path + "\n" + get(path) + "\n");
        }
        assertThat(output.getOut()
                        .lines()
                        .filter(line -> line.contains("] findProduct"))
                        .map(line -> withoutNumbers(line.substring(line.indexOf(" : [") + 3))))
                .hasSize(4)
                .allSatisfy(line -> assertThat(withoutNumbers(readme)).contains(line));
    }
}
