package dev.fpspring.it.transactions;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;

/** The table of the tests, through JDBC or JPA. */
interface Notes {

    void insert(String text);

    void query(String sql);

    default Effect<Object, Unit> add(String text) {
        return Effect.perform(() -> insert(text));
    }
}
