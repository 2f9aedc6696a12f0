package dev.fpspring.entities;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.PrePersist;

/** An entity whose callback returns an effect. */
@Entity
public class Note {
    @Id
    Long id;

    @PrePersist
    Effect<Object, Unit> stamp() {
        return Effect.unit();
    }
}
