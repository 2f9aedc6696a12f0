package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a parallel operator. The caller and its workers claim branches from one counter, so the caller takes whatever
 * no worker has started, and waits only for workers that are running. That is why a full pool cannot deadlock it.
 */
final class Branches {

    /** How long the second branch of a race may wait in the executor's queue before it gets a thread of its own. */
    private static final long RACE_PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private final Fiber caller;
    private final @Nullable Place place;
    private final Object context;
    private final Scope scope;
    private final @Nullable Deadline deadline;
    private final Source source;
    private final Goal goal;
    private final @Nullable Object[] values;
    private final AtomicInteger unclaimed = new AtomicInteger(1);
    private final CountDownLatch workersDone = new CountDownLatch(1);
    private final Runnable work;
    private volatile @Nullable Exception stop;

    /** How many more workers it would take. Only the caller asks for them. */
    private int vacancies;

    // Guarded by this.
    private final List<Region> regions = new ArrayList<>();
    private int workers;
    private boolean closed;
    private boolean decided;
    private @Nullable Object decision;
    private @Nullable Failed firstLoss;
    private boolean workerInterrupted;
    private boolean workerCommitted;

    private Branches(Fiber caller, @Nullable Place place, int count, Goal goal, boolean guarded, Source source) {
        this.caller = caller;
        this.place = place;
        this.context = caller.context;
        this.scope = caller.scope;
        this.deadline = caller.regions().deadline();
        this.source = source;
        this.goal = goal;
        this.values = new Object[count];
        this.work = Propagation.wrap(
                scope, guarded ? scope.environment().transactions().guard(this::runAsWorker) : this::runAsWorker);
    }

    /** Ends in the list of all values, or in the first failure. */
    static Object all(Fiber caller, Place place, int count, int concurrency, Source source) {
        Branches branches = new Branches(caller, place, count, Goal.ALL_VALUES, false, source);
        branches.vacancies = concurrency - 1;
        return branches.start(() -> {
            branches.recruit();
            return () -> {};
        });
    }

    /** Ends as {@code goal} says. The caller's branch may never end, so the other one must get a thread. */
    static Object race(Fiber caller, @Nullable Place place, Goal goal, Effect<?, ?> first, Effect<?, ?> second) {
        Confinement confinement = caller.scope.confinement();
        if (confinement == Confinement.TRANSACTION) {
            throw new IllegalStateException(
                    "race cannot run inside a transaction: one branch would run on another thread, outside of it."
                            + " Race before the transaction begins or, if neither branch touches the database, add allowForking() to the race.");
        }
        Branches branches =
                new Branches(caller, place, 2, goal, confinement != null, index -> index == 0 ? first : second);
        Runnable spare = caller.scope.environment().workers().decorator().apply(branches::joinAsWorker);
        return branches.start(() -> {
            boolean queued = branches.submit();
            return caller.clock().schedule(queued ? RACE_PATIENCE_NANOS : 0, () -> {
                if (branches.hasUnclaimed()) {
                    DefaultExecutor.INSTANCE.execute(spare);
                }
            });
        });
    }

    private Object start(Supplier<Run.Registration> submitWorkers) {
        Run.Registration forwarding = caller.regions().listen(this::cancel);
        Run.Registration submitted = submitWorkers.get();
        return caller.jump(new Frame<Object, @Nullable Object>(new Claims(caller, 0)) {
            @Override
            @Nullable
            Object resume(@Nullable Object outcome, Fiber fiber) {
                submitted.close();
                try (forwarding) {
                    return finish();
                }
            }
        });
    }

    /** The caller asks again after each of its branches, so that a long traversal gets over a pool that was full for a moment. */
    private void recruit() {
        while (vacancies > 0 && hasUnclaimed() && submit()) {
            vacancies--;
        }
    }

    private boolean submit() {
        Executor executor = scope.environment().workers().branches();
        boolean[] ranInline = {false};
        try {
            executor.execute(() -> {
                if (Thread.currentThread() == caller.thread) {
                    ranInline[0] = true;
                } else {
                    joinAsWorker();
                }
            });
            return !ranInline[0];
        } catch (RuntimeException refused) {
            return false;
        } catch (Error error) {
            decide(new Failed(error));
            return false;
        }
    }

    private boolean hasUnclaimed() {
        return stop == null && unclaimed.get() < values.length;
    }

    /** The index of a branch that nobody has started, or -1. */
    private int claim() {
        int index = hasUnclaimed() ? unclaimed.getAndIncrement() : -1;
        return index < values.length ? index : -1;
    }

    private void joinAsWorker() {
        synchronized (this) {
            if (closed || !hasUnclaimed()) {
                return;
            }
            workers++;
        }
        try {
            work.run();
        } catch (Throwable error) {
            decide(new Failed(error));
        } finally {
            synchronized (this) {
                if (--workers == 0 && closed) {
                    workersDone.countDown();
                }
            }
        }
    }

    private void runAsWorker() {
        int first = claim();
        if (first >= 0) {
            Fiber fiber = new Fiber(context, scope);
            Object unused = fiber.runToEnd(new Claims(fiber, first));
            synchronized (this) {
                workerInterrupted |= fiber.wasInterruptedFromOutside();
                workerCommitted |= fiber.regions().commits > 0;
            }
        }
    }

    private void decide(@Nullable Object outcome) {
        synchronized (this) {
            if (decided) {
                if (outcome instanceof Failed later && later.error() != stop) {
                    decision = decision instanceof Failed first ? first.and(later) : later.isFatal() ? later : decision;
                }
                return;
            }
            decided = true;
            decision = outcome;
        }
        cancel(
                outcome instanceof Failed failed
                        ? new EffectCancelledException("A parallel branch failed", failed.error())
                        : new EffectCancelledException("The other branch won the race", null));
    }

    /** Only the second failure decides a race for a success. */
    @SuppressWarnings("ReferenceEquality")
    private void lose(Failed failed) {
        Failed first;
        synchronized (this) {
            first = firstLoss;
            firstLoss = failed;
        }
        if (first != null) {
            decide(failed.error() == stop ? first : first.and(failed));
        }
    }

    private void cancel(Exception cause) {
        List<Region> running;
        synchronized (this) {
            if (stop != null) {
                return;
            }
            stop = cause;
            running = List.copyOf(regions);
        }
        running.forEach(region -> region.cancel(cause));
    }

    private @Nullable Object finish() {
        synchronized (this) {
            closed = true;
            if (workers == 0) {
                workersDone.countDown();
            }
        }
        caller.join(workersDone);
        if (workerCommitted) {
            CurrentRun.committed();
        }
        if (workerInterrupted) {
            caller.regions().interrupted(null);
        }
        Exception cause = stop;
        if (!decided) {
            boolean complete = cause == null || unclaimed.get() >= values.length;
            return complete
                    ? Collections.unmodifiableList(Arrays.asList(values))
                    : caller.failed(requireNonNull(cause));
        }
        if (!(decision instanceof Failed failed)) {
            return decision;
        }
        if (cause != null && cause.getCause() == failed.error()) {
            for (Throwable ofSibling : cause.getSuppressed()) {
                failed = failed.and(new Failed(ofSibling));
            }
        }
        return failed.on(caller).through(place);
    }

    enum Goal {
        ALL_VALUES,
        FIRST_OUTCOME,
        FIRST_SUCCESS
    }

    /** Gives the effect of a branch. It is called on the thread that runs the branch. */
    interface Source {

        Effect<?, ?> effectAt(int index) throws Exception;
    }

    /** One thread's share of the branches, in a region that the others can cancel. */
    private final class Claims extends Frame<Object, @Nullable Object> {

        private final Region region;
        private int index;

        Claims(Fiber fiber, int first) {
            super(Value.UNIT);
            index = first;
            source = Step.of(running -> running.jump(Branches.this.source.effectAt(index)));
            region = fiber.regions().enter(deadline);
            Exception cause;
            synchronized (Branches.this) {
                regions.add(region);
                cause = stop;
            }
            if (cause != null) {
                region.cancel(cause);
            }
        }

        @Override
        @Nullable
        Object resume(@Nullable Object outcome, Fiber fiber) {
            if (outcome instanceof Failed failed) {
                failed.shown(fiber);
            }
            if (goal == Goal.FIRST_SUCCESS && outcome instanceof Failed failed && !failed.isFatal()) {
                lose(failed);
            } else if (goal != Goal.ALL_VALUES || outcome instanceof Failed) {
                region.exit();
                decide(outcome);
                return null;
            } else {
                values[index] = outcome;
            }
            index = claim();
            if (index >= 0) {
                if (fiber == caller) {
                    recruit();
                }
                return fiber.jump(this);
            }
            region.exit();
            return null;
        }
    }
}
