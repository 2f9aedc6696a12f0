package dev.fpspring.webtests;

import dev.fpspring.effect.Effect;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;

/** A generic base controller, with both twins. */
abstract class CrudController<C, T> {

    abstract List<T> all();

    abstract List<T> all(C context);

    @GetMapping("/plain/generic-one")
    T plainOne() {
        return all().get(0);
    }

    @GetMapping("/wrapped/generic-one")
    Effect<C, T> wrappedOne() {
        return wrapped().map(all -> all.get(0));
    }

    @GetMapping("/plain/generic")
    List<T> plain() {
        return all();
    }

    @GetMapping("/wrapped/generic")
    Effect<C, List<T>> wrapped() {
        return Effect.using(this::all);
    }
}
