package dev.fpspring.benchmarks;

import dev.fpspring.data.Result;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import scala.Function1;
import scala.reflect.ClassTag;
import zio.CanFail$;
import zio.Exit;
import zio.Runtime$;
import zio.Trace$;
import zio.Unsafe;
import zio.Unsafe$;
import zio.ZIO;
import zio.ZIO$;

/** What the Scala compiler would fill in is spelled out. A step that does not throw is {@code succeed}, ZIO's cheapest. */
final class ZioPrograms extends Programs {

    private static final Object TRACE = Trace$.MODULE$.empty();
    private static final Unsafe UNSAFE = Unsafe$.MODULE$.unsafe();
    private static final MethodHandle RUN =
            Result.attempt(ZioPrograms::runOfDefaultRuntime).getOrThrow();

    private static final Integer[] ARRAY = ITEMS.toArray(Integer[]::new);

    /** Java cannot write {@code Runtime.default.unsafe.run}. The JIT compiler makes a direct call of a constant handle. */
    private static MethodHandle runOfDefaultRuntime() throws ReflectiveOperationException {
        Object runtime = Runtime$.class.getMethod("default").invoke(Runtime$.MODULE$);
        Method unsafe = zio.Runtime.class.getMethod("unsafe");
        return MethodHandles.publicLookup()
                .unreflect(unsafe.getReturnType().getMethod("run", ZIO.class, Object.class, Unsafe.class))
                .bindTo(unsafe.invoke(runtime));
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T covariant(Object value) {
        return (T) value;
    }

    private static ZIO<Object, Object, Integer> pure(int n) {
        return covariant(Exit.succeed(n));
    }

    private static ZIO<Object, Object, Integer> lazy(scala.Function0<Integer> work) {
        return covariant(ZIO$.MODULE$.succeed(work, TRACE));
    }

    private static <A> A run(ZIO<Object, Object, A> zio) {
        try {
            Object exit = (Exit<?, ?>) RUN.invokeExact(zio, TRACE, UNSAFE);
            return covariant(((Exit.Success<?>) exit).value());
        } catch (Throwable error) {
            throw new IllegalStateException(error);
        }
    }

    private static ZIO<Object, Object, Integer> tenSteps(ZIO<Object, Object, Integer> source) {
        return source.map(n -> n + 1, TRACE)
                .flatMap(n -> lazy(() -> n + 1), TRACE)
                .map(n -> n + 1, TRACE)
                .flatMap(n -> lazy(() -> n + 1), TRACE)
                .map(n -> n + 1, TRACE)
                .flatMap(n -> lazy(() -> n + 1), TRACE)
                .map(n -> n + 1, TRACE)
                .flatMap(n -> lazy(() -> n + 1), TRACE)
                .map(n -> n + 1, TRACE)
                .flatMap(n -> lazy(() -> n + 1), TRACE);
    }

    private static ZIO<Object, Object, Integer> countFrom(int n) {
        return n == STEPS ? pure(n) : lazy(() -> n + 1).flatMap(ZioPrograms::countFrom, TRACE);
    }

    @Override
    int chain(int start) {
        return run(tenSteps(lazy(() -> start)));
    }

    @Override
    int loop() {
        return run(countFrom(0));
    }

    @Override
    int leftNested() {
        ZIO<Object, Object, Integer> zio = lazy(() -> 0);
        for (int i = 0; i < STEPS; i++) {
            zio = zio.flatMap(n -> lazy(() -> n + 1), TRACE);
        }
        return run(zio);
    }

    @Override
    int traverse() {
        Function1<Integer, ZIO<Object, Object, Integer>> step = n -> lazy(() -> n + 1);
        ClassTag<Integer> tag = covariant(ClassTag.AnyRef());
        return run(ZIO$.MODULE$.foreach((Object) ARRAY, step, tag, TRACE).map(all -> ((Object[]) all).length, TRACE));
    }

    @Override
    int bracket(int start) {
        return run(new ZIO.ReleaseExit<Object, Object, Object, Integer, Integer>(
                        () -> lazy(() -> start), (n, exit) -> covariant(lazy(() -> releases++)))
                .apply(n -> lazy(() -> n + 1), TRACE));
    }

    @Override
    int recover(Supplier<Integer> failing, int start) {
        ZIO<Object, Object, Integer> source = covariant(ZIO$.MODULE$.attempt(failing::get, TRACE));
        return run(tenSteps(source).catchAll(e -> pure(start), CanFail$.MODULE$.canFail(), TRACE));
    }

    @Override
    int retry(int start) {
        return run(lazy(() -> start).retryN(() -> 3, CanFail$.MODULE$.canFail(), TRACE));
    }

    @Override
    int timeout(int start) {
        return run(lazy(() -> start).timeoutFail(IllegalStateException::new, () -> LIMIT, TRACE));
    }

    @Override
    List<Integer> inParallel(Branch branch) {
        Function1<Integer, ZIO<Object, Object, Integer>> step = n -> branch == Branch.BLOCKS_10_MS
                ? covariant(ZIO$.MODULE$.attemptBlocking(() -> branch.run(n), TRACE))
                : lazy(() -> branch.run(n));
        ClassTag<Integer> tag = covariant(ClassTag.AnyRef());
        return covariant(
                List.of((Object[]) run(ZIO$.MODULE$.foreachPar((Object) BRANCHES.toArray(), step, tag, TRACE))));
    }
}
