package dev.fpspring.benchmarks.http;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** An MVC application whose endpoints give the same answer in different styles. */
@SpringBootApplication(proxyBeanMethods = false)
public class HttpServer {

    public static void main(String[] arguments) {
        SpringApplication.run(HttpServer.class, arguments);
    }

    @Bean
    Catalog catalog() {
        return sku -> new Product(sku, "Teapot", 12);
    }

    record Product(String sku, String name, int stock) {}

    interface Catalog {

        Product find(String sku);
    }
}
