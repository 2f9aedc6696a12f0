package dev.fpspring.json;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.optics.Iso;
import dev.fpspring.optics.Prism;
import java.math.BigDecimal;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class RoundTripTest {

    static Stream<Arguments> codecs() {
        return Stream.of(
                law(Codecs.integer(), Random::nextInt),
                law(Codecs.longInteger(), Random::nextLong),
                law(Codecs.decimal(), RoundTripTest::decimal),
                law(Codecs.bool(), Random::nextBoolean),
                law(Codecs.uuid(), random -> new UUID(random.nextLong(), random.nextLong())),
                law(Codecs.uri(), random -> URI.create("https://example.com/é/" + random.nextInt() + "?a=%20#b")),
                law(Codecs.enumeration(DayOfWeek.class), random -> DayOfWeek.of(random.nextInt(1, 8))),
                law(Codecs.date(), random -> LocalDate.ofEpochDay(random.nextInt())),
                law(Codecs.instant(), RoundTripTest::instant),
                law(
                        Codecs.dateTime(),
                        random -> instant(random).atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(-64_800, 64_800)))),
                law(Codecs.regex("-?[0-9]+"), random -> String.valueOf(random.nextInt())),
                law(Codecs.nonEmptyString(), random -> "a" + text(random)),
                law(Codecs.identity(String.class), RoundTripTest::text),
                law(Codecs.text(UTF_8), RoundTripTest::text),
                law(Codecs.text(UTF_16), RoundTripTest::text),
                law(Codecs.integer().pipe(Codecs.range(1, 9)).withDefault(1), random -> random.nextInt(1, 10)),
                law(
                        Codecs.integer().map(Iso.zeroAsEmpty(0)),
                        random -> Optional.of(random.nextInt(3)).filter(n -> n != 0)),
                law(
                        Codec.fromPrism(Prism.<Object, Integer>instanceOf(Integer.class), "int", "must be one"),
                        Random::nextInt),
                law(Codec.constant("none", 0).orElse(Codecs.integer()), random -> random.nextInt(3)),
                json(JsonCodecs.string(), RoundTripTest::text),
                json(JsonCodecs.string(), random -> text(random) + (char) random.nextInt(0xD800, 0xE000)),
                json(JsonCodecs.bool(), Random::nextBoolean),
                json(JsonCodecs.integer(), Random::nextInt),
                json(JsonCodecs.longInteger(), Random::nextLong),
                json(JsonCodecs.decimal(), RoundTripTest::decimal),
                json(JsonCodecs.floatingPoint(), RoundTripTest::finite),
                json(
                        JsonCodecs.list(JsonCodecs.integer()),
                        random -> random.ints(random.nextInt(4)).boxed().toList()),
                json(JsonCodecs.nonEmptyList(JsonCodecs.bool()), random -> NonEmptyList.of(true, random.nextBoolean())),
                json(
                        JsonCodecs.map(Codecs.identity(String.class), JsonCodecs.integer()),
                        random -> Map.of(text(random), random.nextInt())),
                json(Examples.PROFILE, RoundTripTest::profile),
                json(Examples.PERSON, random -> new Examples.Person(random.nextInt(40), "a" + text(random))),
                json(Examples.TREE, random -> tree(random, 4)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("codecs")
    <I, A> void decodingWhatWasEncodedGivesTheValue(Codec<I, A> codec, Function<Random, A> values) {
        Random random = new Random(5);
        for (int i = 0; i < 200; i++) {
            A value = values.apply(random);
            assertThat(codec.decode(codec.encode(value))).isEqualTo(Validation.valid(value));
        }
    }

    private static <I, A> Arguments law(Codec<I, A> codec, Function<Random, A> values) {
        return arguments(codec, values);
    }

    private static <A> Arguments json(Codec<JsonNode, A> codec, Function<Random, A> values) {
        return law(JsonCodecs.bytes().pipe(codec), values);
    }

    private static String text(Random random) {
        int[] points = random.ints(random.nextInt(6), 0, random.nextBoolean() ? 0x80 : 0x20000)
                .filter(point -> Character.getType(point) != Character.SURROGATE)
                .toArray();
        return new String(points, 0, points.length);
    }

    private static BigDecimal decimal(Random random) {
        return BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(-30, 30));
    }

    private static Instant instant(Random random) {
        return Instant.ofEpochSecond(random.nextLong() >> 20, random.nextInt(1_000_000_000));
    }

    private static double finite(Random random) {
        double any = Double.longBitsToDouble(random.nextLong());
        return Double.isFinite(any) && random.nextInt(9) > 0
                ? any
                : List.of(-0.0, Double.MIN_VALUE, Double.MAX_VALUE, 1e22).get(random.nextInt(4));
    }

    private static Examples.Profile profile(Random random) {
        return new Examples.Profile(
                random.nextInt(),
                Optional.of(text(random)).filter(any -> random.nextBoolean()),
                random.nextBoolean() ? null : text(random),
                List.<Patch<String>>of(Patch.absent(), Patch.ofNull(), Patch.of(text(random)))
                        .get(random.nextInt(3)));
    }

    private static Examples.Tree tree(Random random, int depth) {
        return depth == 0 || random.nextBoolean()
                ? new Examples.Leaf(random.nextInt())
                : new Examples.Branch(List.of(tree(random, depth - 1), tree(random, depth - 1)));
    }
}
