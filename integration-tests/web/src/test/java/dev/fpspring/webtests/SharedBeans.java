package dev.fpspring.webtests;

import dev.fpspring.data.ValidationException;
import dev.fpspring.web.ProblemMapper;
import java.util.Locale;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;

@Configuration(proxyBeanMethods = false)
@Import({
    Twins.class,
    PetController.class,
    Views.class,
    Failing.class,
    Undeclared.class,
    Proxied.class,
    Observations.class
})
class SharedBeans {

    @Bean
    Shop.Catalog catalog() {
        return () -> Shop.TEA;
    }

    @Bean
    ProblemMapper<Shop.Refusal> refusals() {
        return refusal -> ProblemDetail.forStatusAndDetail(HttpStatus.FORBIDDEN, "The shop is " + refusal.why());
    }

    @Bean
    MessageSource messageSource() {
        StaticMessageSource messages = new StaticMessageSource();
        messages.addMessage("fp.violation.range", Locale.FRENCH, "{0} est trop grand");
        messages.addMessage("Email", Locale.FRENCH, "adresse incorrecte");
        messages.addMessage("problemDetail." + ValidationException.class.getName(), Locale.FRENCH, "Requête invalide");
        messages.addMessage("problemDetail." + Failures.OutOfStock.class.getName(), Locale.FRENCH, "Épuisé ({0})");
        return messages;
    }
}
