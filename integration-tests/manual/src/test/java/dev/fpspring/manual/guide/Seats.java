package dev.fpspring.manual.guide;

import java.util.Optional;

interface Seats {
    Optional<Integer> free(String show);

    void take(String show, int count);
}
