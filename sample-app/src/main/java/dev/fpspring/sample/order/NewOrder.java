package dev.fpspring.sample.order;

import dev.fpspring.data.NonEmptyList;
import dev.fpspring.observation.Sensitive;
import io.swagger.v3.oas.annotations.media.Schema;

record NewOrder(
        @Sensitive @Schema(example = "ada@example.com") String email, NonEmptyList<Item> lines) {

    record Item(
            @Schema(example = "TEA") String sku,
            @Schema(minimum = "1", example = "2") int quantity) {}
}
