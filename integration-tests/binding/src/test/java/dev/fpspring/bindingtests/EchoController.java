package dev.fpspring.bindingtests;

import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;

abstract class EchoController<T> {

    @PostMapping("/generic")
    T echo(@RequestBody T body) {
        return body;
    }
}
