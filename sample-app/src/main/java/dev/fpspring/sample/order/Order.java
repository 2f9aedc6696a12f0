package dev.fpspring.sample.order;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.fpspring.observation.Sensitive;
import dev.fpspring.optics.Optics;
import java.math.BigDecimal;
import java.util.List;

@Optics
record Order(long id, @Sensitive String email, List<OrderLine> lines) {

    @JsonProperty
    BigDecimal total() {
        return lines.stream().map(OrderLine::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
