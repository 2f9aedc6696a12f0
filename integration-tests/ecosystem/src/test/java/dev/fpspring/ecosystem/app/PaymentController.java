package dev.fpspring.ecosystem.app;

import dev.fpspring.data.DomainException;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Result;
import dev.fpspring.data.ValidationException;
import dev.fpspring.ecosystem.app.Model.Item;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.json.Patch;
import dev.fpspring.web.openapi.FailsWith;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The examples of docs/openapi.md. */
@RestController
@FailsWith(EffectTimeoutException.class)
@SuppressWarnings("serial")
class PaymentController {

    sealed interface PaymentFailure {}

    @ResponseStatus(HttpStatus.PAYMENT_REQUIRED)
    static final class CardDeclined extends DomainException implements PaymentFailure {
        CardDeclined() {
            super("The card was declined.");
        }
    }

    @Schema(description = "The amount is above the daily limit")
    static final class OverLimit extends DomainException implements PaymentFailure {
        OverLimit() {
            super("The amount is too large.");
        }
    }

    sealed interface Blocked {}

    record AccountFrozen() implements Blocked {}

    @ResponseStatus(HttpStatus.LOCKED)
    record UnderReview() implements Blocked {}

    record Payment(NonEmptyList<Item> items, Patch<String> note) {}

    record Receipt(long id) {}

    @PostMapping("/payments")
    @FailsWith({PaymentFailure.class, ValidationException.class})
    Result<Receipt> pay(@RequestBody Payment payment) {
        return Result.failure(payment.items().size() > 1 ? new OverLimit() : new CardDeclined());
    }

    @PostMapping("/refunds")
    @FailsWith({
        Blocked.class,
        ResponseStatusException.class,
        IOException.class,
        IllegalStateException.class,
        CardDeclined.class
    })
    @ApiResponse(responseCode = "402", description = "In my own words", content = @Content)
    Receipt refund() {
        return new Receipt(1);
    }
}
