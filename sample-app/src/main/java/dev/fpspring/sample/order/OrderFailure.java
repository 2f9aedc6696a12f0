package dev.fpspring.sample.order;

import dev.fpspring.data.DomainException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Why an order cannot be read or changed. */
abstract sealed class OrderFailure extends DomainException {

    private static final long serialVersionUID = 1L;

    private OrderFailure(String message) {
        super(message);
    }

    @ResponseStatus(HttpStatus.NOT_FOUND)
    static final class UnknownOrder extends OrderFailure {

        private static final long serialVersionUID = 1L;

        UnknownOrder(long id) {
            super("There is no order " + id + ".");
        }
    }

    /** With no status of its own, a {@code DomainException} is 422. */
    static final class UnknownLine extends OrderFailure {

        private static final long serialVersionUID = 1L;

        UnknownLine(long id, int line) {
            super("Order " + id + " has no line " + line + ". Lines count from 0.");
        }
    }
}
