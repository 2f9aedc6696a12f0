package dev.fpspring.it.timings;

import dev.fpspring.boot.transaction.Transactions;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectClock;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.Run;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** One run of a {@link Program}, whose timeout fires at one chosen point. From what each transaction reports, it works out the rows. */
public final class ProgramRun implements EffectClock {
    static final ThreadLocal<ProgramRun> CURRENT = new ThreadLocal<>();

    final List<String> faults = new ArrayList<>();
    final Set<Integer> evicted = new HashSet<>();
    int points;

    private final ApplicationContext beans;
    private final int limitedNode;
    private final int firingPoint;
    private final Map<Integer, Owner> written = new HashMap<>();
    private Owner owner;
    private Runnable timer;

    ProgramRun(ApplicationContext beans, int limitedNode, int firingPoint) {
        this.beans = beans;
        this.limitedNode = limitedNode;
        this.firingPoint = firingPoint;
    }

    /** H2 calls it in the middle of a statement. */
    public static int during(int value) {
        ProgramRun run = CURRENT.get();
        run.point();
        run.check(!Thread.currentThread().isInterrupted(), "an interrupt in a statement");
        return value;
    }

    void run(Program program) {
        CURRENT.set(this);
        try {
            Result<Unit> unused = EffectRunner.builder().clock(this).build().run(effect(program));
        } finally {
            CURRENT.remove();
        }
    }

    List<Integer> expectedRows() {
        return written.keySet().stream()
                .filter(id -> written.get(id) == null || written.get(id).isStored())
                .sorted()
                .toList();
    }

    private void point() {
        if (points++ == firingPoint && timer != null) {
            timer.run();
        }
    }

    private void check(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }

    private Effect<Object, Unit> effect(Program node) {
        List<Effect<Object, Unit>> all =
                node.children().stream().map(this::effect).toList();
        Effect<Object, Unit> effect = switch (node.kind()) {
            case INSERT -> insert(node.id());
            case FAIL_CHECKED -> Effect.defer(() -> Effect.fail(new IOException()));
            case FAIL_UNCHECKED -> Effect.defer(() -> Effect.fail(new ArithmeticException()));
            case PUBLISH -> Effect.perform(() -> beans.publishEvent(new Committed(() -> listen(node))));
            case THEN -> all.get(0).then(all.get(1));
            case RECOVER -> all.get(0).orElse(Effect.unit());
            case ENSURING -> all.get(0).ensuring(all.get(1));
            case OPERATOR, ANNOTATED, LENIENT, EVICTING_OPERATOR -> transaction(node, all.get(0));
        };
        return node.id() == limitedNode ? effect.timeout(Duration.ofDays(1)) : effect;
    }

    private Effect<Object, Unit> insert(int id) {
        return Effect.perform(() -> {
            point();
            beans.getBean(JdbcTemplate.class).update("insert into note values (during(?))", id);
            written.put(id, owner);
            point();
        });
    }

    /** As Spring does, it runs the listener's effect on its own. */
    private void listen(Program node) {
        Owner ended = owner;
        owner = null;
        point();
        Program own = new Program(
                node.id() % 2 == 0 ? Program.Kind.OPERATOR : Program.Kind.ANNOTATED,
                -node.id(),
                Propagation.REQUIRED,
                List.of());
        check(transaction(own, insert(node.id())).run(Unit.INSTANCE).isSuccess(), "a listener failed");
        point();
        owner = ended;
    }

    private Effect<Object, Unit> transaction(Program node, Effect<Object, Unit> body) {
        return Effect.defer(() -> {
            Owner outer = owner;
            Owner own = switch (node.propagation()) {
                case REQUIRES_NEW -> new Owner(null);
                case NESTED -> new Owner(outer);
                case REQUIRED -> outer == null ? new Owner(null) : outer;
                case SUPPORTS, MANDATORY -> outer;
                case NOT_SUPPORTED, NEVER -> null;
            };
            boolean decides = own != null && !own.equals(outer);
            boolean commits = decides && own.around == null;
            AtomicReference<Result<Unit>> ofBody = new AtomicReference<>();
            AtomicBoolean stopped = new AtomicBoolean();
            Effect<Object, Unit> watched = body.logEntryExit(
                            () -> {
                                owner = own;
                                if (commits) {
                                    addCommitPoints();
                                }
                                return 0;
                            },
                            (entered, outcome) -> ofBody.set(outcome))
                    .around(rest -> {
                        try {
                            return rest.call();
                        } finally {
                            stopped.set(Thread.currentThread().isInterrupted());
                        }
                    });
            return boundary(node, watched).logEntryExit(() -> 0, (entered, told) -> {
                owner = outer;
                boolean byRule = node.kind() == Program.Kind.LENIENT
                        && told.equals(ofBody.get())
                        && told.fold(error -> !(error instanceof EffectTimeoutException), value -> false);
                if (decides) {
                    own.kept = told.isSuccess() || byRule;
                }
                check(!(commits && stopped.get() && own.kept), "cancelled, and committed: " + node.id());
                check(
                        node.kind() == Program.Kind.OPERATOR || evicted.contains(node.id()) == told.isSuccess(),
                        "the cache is not as told: " + node.id());
            });
        });
    }

    private Effect<Object, Unit> boundary(Program node, Effect<Object, Unit> body) {
        Declared declared = beans.getBean(Declared.class);
        Effect<Object, Unit> operator = beans.getBean(Transactions.class)
                .within(new DefaultTransactionDefinition(node.propagation().value()), body);
        return switch (node.kind()) {
            case OPERATOR -> operator;
            case EVICTING_OPERATOR -> declared.evicting(node.id(), operator);
            default ->
                Declared.method(declared, node.propagation(), node.kind() == Program.Kind.LENIENT)
                        .apply(node.id(), body);
        };
    }

    private void addCommitPoints() {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void beforeCommit(boolean readOnly) {
                point();
            }

            @Override
            public void afterCommit() {
                point();
            }

            @Override
            public void afterCompletion(int status) {
                point();
            }
        });
    }

    /** Like the client of a remote cache, it gives up on an interrupted thread. */
    void evict(int key) {
        point();
        if (Thread.currentThread().isInterrupted()) {
            throw new IllegalStateException("interrupted");
        }
        evicted.add(key);
    }

    @Override
    public long nanoTime() {
        return 0;
    }

    @Override
    public Instant now() {
        return Instant.EPOCH;
    }

    @Override
    public Run.Registration schedule(long delayNanos, Runnable task) {
        timer = task;
        return () -> timer = null;
    }

    @Override
    public void await(CountDownLatch latch, long timeoutNanos) throws InterruptedException {
        EffectClock.system().await(latch, timeoutNanos);
    }

    record Committed(Runnable action) {}

    /** A transaction, or a savepoint in the one {@code around} it. */
    private static final class Owner {
        final Owner around;
        boolean kept;

        Owner(Owner around) {
            this.around = around;
        }

        boolean isStored() {
            return kept && (around == null || around.isStored());
        }
    }
}
