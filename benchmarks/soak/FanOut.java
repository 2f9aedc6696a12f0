import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.stream.EffectStream;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Joins the sample for the soak, with more blocking branches and asynchronous runs than the pool has threads. */
@RestController
final class FanOut {
    private static final List<Integer> ITEMS = IntStream.range(0, 16).boxed().toList();

    private final EffectRunner runner;

    FanOut(EffectRunner runner) {
        this.runner = runner;
    }

    @GetMapping("/fan-out")
    Effect<Object, List<Integer>> fanOut() {
        Effect<Object, List<Integer>> all = Effect.traversePar(ITEMS, ITEMS.size(), FanOut::branch);
        return Effect.zipPar(all, Effect.attempt(() -> runner.runAsync(all)), (values, run) -> run)
                .map(run -> run.await().getOrThrow())
                .filter(ITEMS::equals, wrong -> new IllegalStateException("The branches gave " + wrong));
    }

    @GetMapping("/fan-out/stream")
    EffectStream<Object, Integer> stream() {
        return EffectStream.fromIterable(ITEMS).mapPar(4, FanOut::branch);
    }

    private static Effect<Object, Integer> branch(int item) {
        return Effect.perform(() -> Thread.sleep(2)).as(item);
    }
}
