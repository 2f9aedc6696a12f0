package dev.fpspring.ecosystem.app;

import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;

abstract class PlainBase<T> {

    @GetMapping("/inherited")
    List<T> inherited() {
        throw new UnsupportedOperationException();
    }
}
