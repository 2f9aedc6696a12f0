package dev.fpspring.manual.guide;

import dev.fpspring.effect.Effect;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
class BoxOffice {
    Effect<Theatre, Integer> free(String show) {
        return Effect.using(Theatre.class, theatre -> theatre.seats().free(show))
                .flatMap(found -> Effect.fromOptional(found, () -> new UnknownShow(show)));
    }

    @Transactional
    Effect<Theatre, Integer> book(String show, int count) {
        return Effect.perform(Theatre.class, theatre -> theatre.seats().take(show, count))
                .then(free(show))
                .filter(left -> left >= 0, left -> new SoldOut(show));
    }
}
