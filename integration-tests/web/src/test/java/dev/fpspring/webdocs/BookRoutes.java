package dev.fpspring.webdocs;

import dev.fpspring.web.servlet.EffectRoutes;
import dev.fpspring.webdocs.Bookshop.Shelf;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

@Configuration(proxyBeanMethods = false)
class BookRoutes {

    @Bean
    RouterFunction<ServerResponse> routes(EffectRoutes effects, BookController books) {
        var title = effects.handler(
                Shelf.class,
                request -> books.book(request.pathVariable("isbn"))
                        .map(book -> ServerResponse.ok().body(book.title())));
        return RouterFunctions.route().GET("/titles/{isbn}", title).build();
    }
}
