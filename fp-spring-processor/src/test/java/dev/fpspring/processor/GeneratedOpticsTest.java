package dev.fpspring.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedOpticsTest {

    private static Compilation compiled;

    @BeforeAll
    static void compile(@TempDir Path root) throws IOException {
        Map<String, String> sources = new HashMap<>();
        sources.put("Person", "@Optics public record Person(String name, int age) {}");
        sources.put("Contact", """
                @Optics record Contact(@Nullable String phone, Optional<String> mail, @Nullable Optional<String> both,
                        Optional<? extends Number> size, Optional<? super Integer> sink, String @Nullable [] tags,
                        @Nullable String[] slots, Map.@Nullable Entry<String, @Nullable Long> entry,
                        @Nullable List<String> notes) {
                    @Override public String phone() { return phone; }
                }""");
        sources.put("Generic", """
                class Generic<O> {
                    @Optics record Ranked<T extends Comparable<T> & java.io.Serializable, U extends List<? super T>>(T top, U rest) {}
                    @Optics record Box<T extends @Nullable Object, T2>(T value, @Nullable T2 spare, Optional<T2> other) {}
                    @Optics record Sorted<T extends Comparable<T>>(List<T> items, int limit) {}
                    @Optics record Odd<Lens>(Lens lens, Generic<Lens>.Inner inner) {}
                    @Optics record Many<T>(T... items) { @SafeVarargs @SuppressWarnings("varargs") Many {} }
                    class Inner {}
                }""");
        sources.put("Plain", """
                @Optics record Plain(boolean z, byte b, char c, short s, int i, long l, float f, double d, int[][] grid, Object... rest) {}""");
        sources.put("Counter", "@Optics record Counter(int count) { Counter(Integer count) { this(-1); } }");
        sources.put(
                "Order",
                "public final class Order { private Order() {} @Optics public record Line(String sku, Invoice.Line billed) {} }");
        sources.put("Invoice", "final class Invoice { @Optics record Line(long cents) {} }");
        sources.put("URL", """
                @Optics record URL(String url, String URL, int source, int value, String equals, Optional<String> nick,
                        String nickIfPresent, String fooBar, String foo_bar, String $, String of, Lens lens, String größe) {
                    record Lens() {}
                }""");
        sources.put("Old", """
                @SuppressWarnings({"rawtypes", "removal"}) @Deprecated(forRemoval = true) @Optics record Old(List raw, Optional maybe) {}""");
        sources.put("Shape", """
                @Optics public sealed interface Shape {
                    record Circle(int radius) implements Shape {}
                    record Default() implements Shape {}
                    record Wait() implements Shape {}
                    enum HTTPError implements Shape { GONE }
                    interface Flat { record Item() implements Shape {} }
                    interface Solid { record Item() implements Shape {} }
                }""");
        sources.put("Expr", """
                @Optics abstract sealed class Expr<T> {
                    static final class Literal<V> extends Expr<V> {}
                    static final class Count extends Expr<Integer> {}
                    static final class Several<E extends Number> extends Expr<List<E>> {}
                    static final class Mapped<A, B> extends Expr<B> {}
                }""");
        sources.put("Use", """
                public final class Use {
                    private Use() {}

                    public static Object lenses() {
                        Person ada = new Person("Ada", 36);
                        return List.of(PersonOptics.name().get(ada), PersonOptics.age().modify(ada, age -> age + 1).toString(),
                                PersonOptics.age().name(), PersonOptics.age() == PersonOptics.age());
                    }

                    public static Object affines() {
                        Contact none = new Contact(null, Optional.empty(), null, Optional.empty(), Optional.empty(), null, null, null, null);
                        Contact some = new Contact("1", Optional.of("a"), Optional.of("b"), Optional.of(1), Optional.empty(), null, null, null, null);
                        return List.of(ContactOptics.phoneIfPresent().set(none, "2") == none,
                                ContactOptics.mailIfPresent().set(none, "x") == none,
                                ContactOptics.bothIfPresent().set(none, "x") == none,
                                ContactOptics.phone().set(none, "2").phone(),
                                ContactOptics.phoneIfPresent().set(some, "3").phone(),
                                ContactOptics.mailIfPresent().set(some, "x").mail(),
                                ContactOptics.bothIfPresent().getOptional(some),
                                ContactOptics.sizeIfPresent().set(some, 2.5).size());
                    }

                    public static Object generics() {
                        Lens<Generic.Ranked<String, List<Object>>, String> top = GenericRankedOptics.top();
                        PolyLens<Generic.Sorted<Integer>, Generic.Sorted<String>, List<Integer>, List<String>> items = GenericSortedOptics.itemsPoly();
                        return List.of(top.set(new Generic.Ranked<>("a", List.of()), "b").toString(),
                                items.andThen(PolyTraversal.each()).modify(new Generic.Sorted<>(List.of(1, 2), 9), n -> "#" + n).toString());
                    }

                    public static Object arrays() {
                        Plain plain = new Plain(true, (byte) 1, 'c', (short) 2, 3, 4, 5, 6, new int[][] {{7}}, "x", "y");
                        return List.of(PlainOptics.c().set(plain, 'd').rest() == plain.rest(),
                                PlainOptics.rest().set(plain, new Object[3]).rest().length, PlainOptics.grid().get(plain)[0][0]);
                    }

                    public static Object canonical() {
                        return CounterOptics.count().set(CounterOptics.count().set(null, 1), 5).toString();
                    }

                    public static Object namesakes() {
                        return OrderLineOptics.billed().andThen(InvoiceLineOptics.cents()).set(new Order.Line("a", new Invoice.Line(1)), 2L).toString();
                    }

                    public static Object clashes() {
                        return List.of(URLOptics.url(), URLOptics.URL(), URLOptics.value(), URLOptics.equals(), URLOptics.nickIfPresent(),
                                URLOptics.nickIfPresent_(), URLOptics.fooBar(), URLOptics.foo_bar(), URLOptics.$()).toString();
                    }

                    public static Object prisms() {
                        Prism<Expr<String>, Expr.Mapped<?, String>> mapped = ExprOptics.mapped();
                        return List.of(ShapeOptics.circle().getOptional(new Shape.Circle(1)).isPresent(),
                                ShapeOptics.circle().getOptional(new Shape.Wait()).isPresent(),
                                mapped.getOptional(new Expr.Mapped<Long, String>()).isPresent(),
                                ExprOptics.count().getOptional(new Expr.Literal<>()).isPresent(),
                                List.of(ShapeOptics.default_(), ShapeOptics.wait_(), ShapeOptics.httpError(), ShapeOptics.shapeFlatItem()).toString());
                    }
                }""");
        compiled = Compilation.of(root, sources);
    }

    @Test
    void everyShapeCompilesWithoutAWarning() {
        assertThat(compiled.messages()).isEmpty();
    }

    @Test
    void theCodeIsReadableAndUsesNoReflection() throws IOException {
        assertThat(compiled.generated("PersonOptics")).contains("""
                /**
                 * The optics of {@link Person}.
                 */
                public final class PersonOptics {
                    private static final Lens<Person, String> NAME = Lens.of(
                            "Person.name",
                            source -> source.name(),
                            (source, value) -> new Person(value, source.age()));
                """).doesNotContain("reflect");
    }

    @Test
    void eachComponentHasALensThatIsMadeOnce() throws Exception {
        assertThat(compiled.call("lenses")).isEqualTo(List.of("Ada", "Person[name=Ada, age=37]", "Person.age", true));
    }

    @Test
    void aNullableOrOptionalComponentHasAnAffineToo() throws Exception {
        assertThat(compiled.call("affines"))
                .isEqualTo(List.of(true, true, true, "2", "3", Optional.of("x"), Optional.of("b"), Optional.of(2.5)));
    }

    @Test
    void nullableStaysWhereItWasWritten() throws IOException {
        assertThat(compiled.generated("ContactOptics"))
                .contains(
                        "Lens<Contact, @Nullable String> phone()",
                        "Affine<Contact, String> phoneIfPresent()",
                        "Lens<Contact, String @Nullable []> tags()",
                        "Affine<Contact, String[]> tagsIfPresent()",
                        "Lens<Contact, @Nullable String[]> slots()",
                        "Entry<String, @Nullable Long>> entryIfPresent()",
                        "Affine<Contact, List<String>> notesIfPresent()")
                .doesNotContain("slotsIfPresent", "sinkIfPresent");
        assertThat(compiled.generated("GenericBoxOptics")).contains("<T extends @Nullable Object, T2>");
    }

    @Test
    void genericRecordsKeepTheirBoundsAndCanChangeType() throws Exception {
        assertThat(compiled.call("generics"))
                .isEqualTo(List.of("Ranked[top=b, rest=[]]", "Sorted[items=[#1, #2], limit=9]"));
        assertThat(compiled.generated("GenericBoxOptics")).contains("valuePoly").doesNotContain("sparePoly");
    }

    @Test
    void arraysAndVarargsPassThroughAsTheyAre() throws Exception {
        assertThat(compiled.call("arrays")).isEqualTo(List.of(true, 3, 7));
    }

    @Test
    void aSetterCallsTheCanonicalConstructor() throws Exception {
        assertThat(compiled.call("canonical")).isEqualTo("Counter[count=5]");
    }

    @Test
    void nestedRecordsOfOneSimpleNameGetAClassEach() throws Exception {
        assertThat(compiled.call("namesakes")).isEqualTo("Line[sku=a, billed=Line[cents=2]]");
    }

    @Test
    void theClassIsOnlyAsVisibleAsItsRecord() throws IOException {
        assertThat(compiled.generated("OrderLineOptics")).contains("\npublic final class");
        assertThat(compiled.generated("InvoiceLineOptics")).contains("\nfinal class");
    }

    @Test
    void aComponentKeepsItsNameAndAGeneratedNameGivesWay() throws Exception {
        assertThat(compiled.call("clashes"))
                .isEqualTo(
                        "[URL.url, URL.URL, URL.value, URL.equals, URL.nickIfPresent, URL.nick[present], URL.fooBar, URL.foo_bar, URL.$]");
    }

    @Test
    void eachCaseOfASealedTypeHasAPrism() throws Exception {
        assertThat(compiled.call("prisms"))
                .isEqualTo(List.of(
                        true,
                        false,
                        true,
                        false,
                        "[Shape[Default], Shape[Wait], Shape[HTTPError], Shape[ShapeFlatItem]]"));
    }
}
