package dev.fpspring.sample.order;

import dev.fpspring.data.NonEmptyList;
import dev.fpspring.observation.Sensitive;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(requiredProperties = {"email", "lines"})
record NewOrder(
        @Sensitive @Schema(example = "ada@example.com") String email, NonEmptyList<Item> lines) {

    @Schema(requiredProperties = {"sku", "quantity"})
    record Item(
            @Schema(example = "TEA") String sku,
            @Schema(minimum = "1", example = "2") int quantity) {}
}
