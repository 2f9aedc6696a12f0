package dev.fpspring.manual.guide;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PlainController {
    private final Seats seats;

    PlainController(Seats seats) {
        this.seats = seats;
    }

    @GetMapping("/plain/{show}")
    int free(@PathVariable String show) {
        return seats.free(show).orElseThrow();
    }
}
