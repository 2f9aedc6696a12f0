package dev.fpspring.sample.order;

import io.swagger.v3.oas.annotations.media.Schema;

record LineChange(
        @Schema(description = "The index of the line, from 0", minimum = "0", example = "0")
        int line,

        @Schema(minimum = "1", example = "3") int quantity) {}
