package dev.fpspring.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** The floor: no description, no cancellation. The compiler folds most of it away. */
final class PlainPrograms extends Programs {

    @Override
    int chain(int start) {
        return count(start, 10);
    }

    @Override
    int loop() {
        return count(0, STEPS);
    }

    @Override
    int leftNested() {
        return count(0, STEPS);
    }

    private static int count(int start, int steps) {
        int n = start;
        for (int i = 0; i < steps; i++) {
            n++;
        }
        return n;
    }

    @Override
    int traverse() {
        List<Integer> values = new ArrayList<>(ITEMS.size());
        for (int n : ITEMS) {
            values.add(n + 1);
        }
        return values.size();
    }

    @Override
    int bracket(int start) {
        try {
            return start + 1;
        } finally {
            releases++;
        }
    }

    @Override
    int recover(int start) {
        try {
            throw error;
        } catch (RuntimeException e) {
            return start;
        }
    }

    @Override
    int retry(int start) {
        return start;
    }

    @Override
    int timeout(int start) {
        return start;
    }
}
