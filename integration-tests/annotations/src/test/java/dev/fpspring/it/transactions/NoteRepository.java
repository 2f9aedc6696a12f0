package dev.fpspring.it.transactions;

import dev.fpspring.effect.Effect;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.transaction.annotation.Transactional;

interface NoteRepository extends JpaRepository<Note, String> {

    @Transactional
    default Effect<Object, Note> saveThen(String text, Effect<Object, ?> next) {
        return Effect.attempt(() -> saveAndFlush(new Note(text))).tap(note -> next);
    }
}
