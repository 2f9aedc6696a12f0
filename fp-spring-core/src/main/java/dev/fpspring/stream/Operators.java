package dev.fpspring.stream;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.function.CheckedBiFunction;
import dev.fpspring.function.CheckedFunction;
import dev.fpspring.function.CheckedPredicate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The producers that are made of another. */
final class Operators {
    private Operators() {}

    static <A extends @Nullable Object, B extends @Nullable Object> Producer<B> map(
            Producer<A> source, CheckedFunction<? super A, ? extends B> f) {
        return (steps, down) -> source.produce(steps, new Stage<A>(down) {
            @Override
            public boolean accept(A element) throws Exception {
                return down.accept(f.apply(element));
            }
        });
    }

    static <A extends @Nullable Object, B extends @Nullable Object> Producer<B> mapEffect(
            Producer<A> source, CheckedFunction<? super A, ? extends Effect<?, ? extends B>> f) {
        return (steps, down) -> {
            Object context = steps.context();
            source.produce(steps, new Stage<A>(down) {
                @Override
                public boolean accept(A element) throws Exception {
                    return down.accept(Producer.<B>bind(steps, context, f.apply(element)));
                }
            });
        };
    }

    static <A extends @Nullable Object> Producer<A> filter(Producer<A> source, CheckedPredicate<? super A> predicate) {
        return (steps, down) -> source.produce(steps, new Stage<A>(down) {
            @Override
            public boolean accept(A element) throws Exception {
                return !predicate.test(element) || down.accept(element);
            }
        });
    }

    static <A extends @Nullable Object> Producer<A> takeWhile(
            Producer<A> source, CheckedPredicate<? super A> predicate) {
        return (steps, down) -> source.produce(steps, new Stage<A>(down) {
            @Override
            public boolean accept(A element) throws Exception {
                return predicate.test(element) && down.accept(element);
            }
        });
    }

    static <A extends @Nullable Object> Producer<A> take(Producer<A> source, long count) {
        return (steps, down) -> {
            if (count > 0) {
                source.produce(steps, new Stage<A>(down) {
                    private long left = count;

                    @Override
                    public boolean accept(A element) throws Exception {
                        return down.accept(element) && --left > 0;
                    }
                });
            }
        };
    }

    static <A extends @Nullable Object> Producer<A> drop(Producer<A> source, long count) {
        return (steps, down) -> source.produce(steps, new Stage<A>(down) {
            private long left = count;

            @Override
            public boolean accept(A element) throws Exception {
                return left-- > 0 || down.accept(element);
            }
        });
    }

    static <A extends @Nullable Object, B extends @Nullable Object> Producer<B> scan(
            Producer<A> source, B zero, CheckedBiFunction<? super B, ? super A, ? extends B> f) {
        return (steps, down) -> {
            Folding<A, B> folding = new Folding<>(zero, f);
            source.produce(steps, new Stage<A>(down) {
                @Override
                public boolean accept(A element) throws Exception {
                    return folding.accept(element) && down.accept(folding.value);
                }
            });
        };
    }

    static <A extends @Nullable Object> Producer<List<A>> batch(Producer<A> source, int size) {
        return (steps, down) -> {
            Batches<A> batches = new Batches<>(size, down);
            try {
                source.produce(steps, batches);
            } catch (Exception error) {
                throw steps.isCancelled() ? error : Batches.after(error, batches::handOverTheRest);
            }
            batches.handOverTheRest();
        };
    }

    @SuppressWarnings("ReferenceEquality")
    static <A extends @Nullable Object, B extends @Nullable Object> Producer<B> flatMap(
            Producer<A> source, CheckedFunction<? super A, Producer<B>> f) {
        return (steps, down) -> {
            Object context = steps.context();
            Watched<B> watched = new Watched<>(down);
            Downstream<B> inner = watched.followed();
            source.produce(steps, new Stage<A>(watched) {
                @Override
                public boolean accept(A element) throws Exception {
                    Producer<B> next = f.apply(element);
                    if (steps.context() == context) {
                        next.produce(steps, inner);
                    } else {
                        Producer.bind(steps, context, consuming(next, inner));
                    }
                    return !watched.isOver();
                }
            });
        };
    }

    static <A extends @Nullable Object, E extends Exception> Producer<A> recover(
            Producer<A> source, Class<E> type, CheckedFunction<? super E, Producer<A>> f) {
        return (steps, down) -> {
            Watched<A> watched = new Watched<>(down);
            try {
                source.produce(steps, watched);
            } catch (Exception error) {
                if (watched.isOver() || steps.isCancelled() || !type.isInstance(error)) {
                    throw error;
                }
                f.apply(type.cast(error)).produce(steps, down);
            }
        };
    }

    static <A extends @Nullable Object> Effect<Object, Unit> consuming(Producer<A> source, Downstream<A> down) {
        return Effect.gen(Object.class, steps -> {
            source.produce(steps, down);
            return Unit.INSTANCE;
        });
    }

    static final class Folding<A extends @Nullable Object, B extends @Nullable Object> implements Downstream<A> {
        private final CheckedBiFunction<? super B, ? super A, ? extends B> f;
        B value;

        Folding(B zero, CheckedBiFunction<? super B, ? super A, ? extends B> f) {
            this.value = zero;
            this.f = f;
        }

        @Override
        public boolean accept(A element) throws Exception {
            value = f.apply(value, element);
            return true;
        }
    }
}
