package dev.fpspring.manual.guide;

import dev.fpspring.effect.Effect;
import java.time.Duration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ShowController {
    private final BoxOffice boxOffice;

    ShowController(BoxOffice boxOffice) {
        this.boxOffice = boxOffice;
    }

    @GetMapping("/shows/{show}")
    Effect<Theatre, Integer> free(@PathVariable String show) {
        return boxOffice.free(show);
    }

    @PostMapping("/shows/{show}/bookings")
    Effect<Theatre, Integer> book(@PathVariable String show, @RequestParam int count) {
        return boxOffice
                .book(show, count)
                .timeout(Duration.ofSeconds(2))
                .tapSLog("seats left")
                .logEntryExit("book");
    }
}
