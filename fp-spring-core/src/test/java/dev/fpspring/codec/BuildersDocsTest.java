package dev.fpspring.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Monoid;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.optics.Prism;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class BuildersDocsTest {

    record PartialPerson(String name, int age) {}

    record NonEmptyString(String value) {}

    record AdultAge(int years) {}

    record Person(NonEmptyString name, AdultAge age) {}

    static UnaryOperator<PartialPerson> withName(String name) {
        return partial -> new PartialPerson(name, partial.age());
    }

    static UnaryOperator<PartialPerson> withAge(int age) {
        return partial -> new PartialPerson(partial.name(), age);
    }

    static final Monoid<UnaryOperator<PartialPerson>> EDITS = Monoid.endomorphism();
    static final PartialPerson BLANK = new PartialPerson("", 0);

    static final Codec<String, NonEmptyString> NAME =
            Codecs.nonEmptyString().map(NonEmptyString::new, NonEmptyString::value);

    static final Codec<Integer, AdultAge> AGE = Codecs.identity(Integer.class)
            .refine(years -> years >= 18, "adult", "must be at least 18")
            .map(AdultAge::new, AdultAge::years);

    static final Codec<PartialPerson, Person> PERSON = Codec.of(
            "Person",
            partial -> Validation.zip(
                    NAME.decode(partial.name()).at("name"),
                    AGE.decode(partial.age()).at("age"),
                    Person::new),
            person -> new PartialPerson(NAME.encode(person.name()), AGE.encode(person.age())));

    static final Prism<PartialPerson, Person> COMPLETE =
            Prism.of("Person", partial -> PERSON.decode(partial).toOptional(), PERSON::encode);

    @Test
    void editsComposeAndTheResultIsValidatedOnce() {
        UnaryOperator<PartialPerson> alice = EDITS.combine(withName("Alice"), withAge(25));
        Person person = PERSON.decode(alice.apply(BLANK)).getOrThrow();

        assertThat(person).isEqualTo(new Person(new NonEmptyString("Alice"), new AdultAge(25)));
        assertThat(PERSON.encode(person)).isEqualTo(new PartialPerson("Alice", 25));
    }

    @Test
    void anEmptyNameWithAgeFifteenGivesTwoViolations() {
        Validation<Person> refused = PERSON.decode(withAge(15).apply(BLANK));

        assertThat(refused.violations()).map(Violation::path).containsExactly("/name", "/age");
    }

    @Test
    void thePrismMatchesOnlyACompleteValueAndLeadsBackToTheBuilder() {
        Person alice = COMPLETE.getOptional(new PartialPerson("Alice", 25)).orElseThrow();
        PartialPerson tooYoung = withAge(15).apply(COMPLETE.reverseGet(alice));

        assertThat(COMPLETE.getOptional(tooYoung)).isEmpty();
    }
}
