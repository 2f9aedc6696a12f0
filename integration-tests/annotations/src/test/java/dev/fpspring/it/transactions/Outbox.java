package dev.fpspring.it.transactions;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.event.TransactionPhase;
import org.springframework.transaction.event.TransactionalEventListener;

/** Hears how transactions end. */
class Outbox {

    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final Notes notes;

    Outbox(Notes notes) {
        this.notes = notes;
    }

    List<String> heard() {
        return heard;
    }

    @TransactionalEventListener
    Effect<Object, Unit> committed(Saved event) {
        return Effect.perform(() -> heard.add("committed " + event.text()));
    }

    @TransactionalEventListener(phase = TransactionPhase.AFTER_ROLLBACK)
    void rolledBack(Saved event) {
        heard.add("rolled back " + event.text());
    }

    @TransactionalEventListener(phase = TransactionPhase.BEFORE_COMMIT)
    Effect<Object, Unit> veto(Vetoed event) {
        return Effect.fail(event.reason());
    }

    @TransactionalEventListener
    @Transactional(propagation = Propagation.REQUIRES_NEW)
    Effect<Object, Unit> audit(Audited event) {
        return notes.add("audit");
    }

    record Saved(String text) {}

    record Vetoed(RuntimeException reason) {}

    record Audited() {}
}
