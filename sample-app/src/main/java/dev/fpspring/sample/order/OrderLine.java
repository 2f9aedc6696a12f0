package dev.fpspring.sample.order;

import dev.fpspring.optics.Optics;
import java.math.BigDecimal;

/** A line keeps the price that its product had when the order was placed. */
@Optics
record OrderLine(String sku, int quantity, BigDecimal unitPrice) {

    BigDecimal amount() {
        return unitPrice.multiply(BigDecimal.valueOf(quantity));
    }
}
