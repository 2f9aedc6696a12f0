package dev.fpspring.ecosystem.app;

import dev.fpspring.effect.Effect;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;

abstract class WrappedBase<T> {

    @GetMapping("/inherited")
    Effect<Object, List<T>> inherited() {
        throw new UnsupportedOperationException();
    }
}
