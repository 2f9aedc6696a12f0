package dev.fpspring.sample.product;

import dev.fpspring.data.DomainException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Why goods cannot be had. */
public abstract sealed class StockFailure extends DomainException {

    private static final long serialVersionUID = 1L;

    private StockFailure(String message) {
        super(message);
    }

    @ResponseStatus(HttpStatus.NOT_FOUND)
    public static final class UnknownProduct extends StockFailure {

        private static final long serialVersionUID = 1L;

        UnknownProduct(String sku) {
            super("There is no product " + sku + ".");
        }
    }

    @ResponseStatus(HttpStatus.CONFLICT)
    public static final class TooLittleStock extends StockFailure {

        private static final long serialVersionUID = 1L;

        TooLittleStock(String sku, int wanted) {
            super("There is too little stock of " + sku + " to take " + wanted + ".");
        }
    }
}
