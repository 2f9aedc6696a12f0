package dev.fpspring.test;

import static dev.fpspring.test.FpAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.codec.Codecs;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.Schedule;
import dev.fpspring.optics.Lens;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TestingDocsTest {

    record Shop(Map<String, Integer> stock) {}

    private final Shop shop = new Shop(Map.of("tea", 3));

    private static Effect<Shop, Integer> inStock(String sku) {
        return Effect.using(Shop.class, shop -> Optional.ofNullable(shop.stock().get(sku)))
                .flatMap(found -> Effect.fromOptional(found, () -> new NoSuchElementException("No " + sku)));
    }

    @Test
    void assertionsRunAnEffectWithAContext() {
        assertThat(inStock("tea")).whenRunWith(shop).hasValue(3);
        assertThat(inStock("gin"))
                .whenRunWith(shop)
                .failsWith(NoSuchElementException.class)
                .hasMessage("No gin");
        assertThat(Codecs.list(Codecs.integer()).decode(List.of("1", "x", "y"))).hasViolationsAt("/1", "/2");
    }

    @Test
    void anHourOfBackoffTakesNoTime() {
        VirtualClock clock = VirtualClock.create();
        Schedule patient = Schedule.constant(Duration.ofMinutes(20)).maxRetries(3);

        assertThat(inStock("gin").retry(patient)).on(clock).whenRunWith(shop).isFailure();
        assertThat(clock.elapsed()).isEqualTo(Duration.ofHours(1));
    }

    @Test
    void aTimeoutFiresInVirtualTime() {
        assertThat(Effect.sleep(Duration.ofDays(1)).timeout(Duration.ofMinutes(5)))
                .on(VirtualClock.create())
                .whenRunWith(Unit.INSTANCE)
                .failsWith(EffectTimeoutException.class);
    }

    @Test
    void logsAreCaptured() {
        CapturedLogs logs = CapturedLogs.create();

        assertThat(inStock("tea").tapSLog("left").logEntryExit("lookup"))
                .loggingTo(logs)
                .whenRunWith(shop)
                .isSuccess();

        assertThat(logs.events()).extracting(LogEvent::name).containsExactly("lookup", "left", "lookup");
        assertThat(logs.events(LogEvent.Kind.TAP).get(0).value()).contains("3");
    }

    @Test
    void lawsAreChecked() {
        Lens<LocalDate, Integer> year = Lens.of("LocalDate.year", LocalDate::getYear, LocalDate::withYear);

        OpticLaws.checkLens(year, List.of(LocalDate.of(2024, 3, 1)), List.of(2023, 2028));
        assertThatThrownBy(() -> OpticLaws.checkLens(year, List.of(LocalDate.of(2024, 2, 29)), List.of(2023)))
                .hasMessageContaining("LocalDate.year breaks the law \"setting the old values restores the source\"");

        CodecLaws.checkRoundTrip(Codecs.integer(), List.of(0, -1, Integer.MAX_VALUE));
        CodecLaws.checkDecoding(Codecs.integer(), List.of("7", "", "seven", "99999999999"));
    }
}
