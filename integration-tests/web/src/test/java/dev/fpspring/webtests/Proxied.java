package dev.fpspring.webtests;

import dev.fpspring.effect.Effect;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Validated
class Proxied {

    @PostMapping("/proxied")
    public Effect<Object, Integer> count(
            @RequestBody List<Shop.@Valid Line> lines, @RequestParam("max") @Min(1) int limit) {
        return Effect.succeed(Math.min(limit, lines.size()));
    }
}
