package dev.fpspring.boot.context;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

class ContextResolverTest {

    static final class Users {}

    static final class Mail {}

    interface HasUsers {
        Users users();
    }

    interface HasMail {
        Mail mail();
    }

    record Signup(Users users, Mail mail) implements HasUsers, HasMail {}

    interface Handlers<T extends HasUsers & HasMail> {
        Effect<Object, String> object();

        Effect<?, String> wildcard();

        <C> Effect<C, String> unbounded();

        Effect<? super Signup, String> lowerBound();

        Effect<? extends HasUsers, String> upperBound();

        <C extends HasUsers & HasMail> Effect<C, String> severalBounds();

        Effect<T, String> ofClass();
    }

    interface SignupHandlers extends Handlers<Signup> {}

    private final AnnotationConfigApplicationContext application = new AnnotationConfigApplicationContext();
    private final ContextResolver resolver = new ContextResolver(application.getBeanFactory());

    @AfterEach
    void close() {
        application.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"object", "wildcard", "unbounded"})
    void aTypeThatAsksForNothingNeedsNoBean(String handler) {
        start();
        assertThat(contextOf(handler, Handlers.class)).isEqualTo(Unit.INSTANCE);
    }

    @Test
    void aBoundedWildcardResolvesToItsBound() {
        start(Users.class, Mail.class);
        assertThat(contextOf("lowerBound", Handlers.class)).isInstanceOf(Signup.class);
        assertThat(contextOf("upperBound", Handlers.class)).isInstanceOf(HasUsers.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"severalBounds", "ofClass"})
    void aTypeVariableResolvesByAllItsBounds(String handler) {
        start(Users.class, Mail.class);

        Object context = contextOf(handler, Handlers.class);

        assertThat(((HasUsers) context).users()).isSameAs(application.getBean(Users.class));
        assertThat(((HasMail) context).mail()).isSameAs(application.getBean(Mail.class));
    }

    @Test
    void aTypeVariableThatASubclassBindsResolvesToThatType() {
        start(Users.class, Mail.class);
        assertThat(contextOf("ofClass", SignupHandlers.class)).isInstanceOf(Signup.class);
    }

    @Test
    void aBeanOfTheTypeComesFirst() {
        Signup own = new Signup(new Users(), new Mail());
        application.registerBean(Signup.class, () -> own);
        start(Users.class, Mail.class);

        assertThat(resolver.get(Signup.class)).isSameAs(own);
        assertThat(resolver.get(HasUsers.class)).isSameAs(own);
        assertThat(contextOf("severalBounds", Handlers.class)).isSameAs(own);
    }

    @Test
    void ofSeveralBeansOfTheTypeThePrimaryOneIsTheContext() {
        application.registerBean("one", Users.class, Users::new);
        application.registerBean("two", Users.class, Users::new, definition -> definition.setPrimary(true));
        start();

        assertThat(resolver.get(Users.class)).isSameAs(application.getBean("two"));
    }

    @Test
    void beansOfAParentApplicationContextCount() {
        try (var parent = new AnnotationConfigApplicationContext(Users.class)) {
            application.setParent(parent);
            start(Mail.class);

            assertThat(resolver.get(Signup.class))
                    .isEqualTo(new Signup(parent.getBean(Users.class), application.getBean(Mail.class)));
        }
    }

    record Everything(Users users, Optional<Users> maybe, List<Users> all, Mail mail) {}

    @Test
    void theCheckCreatesNoBean() {
        AtomicInteger created = new AtomicInteger();
        application.registerBean(
                Users.class,
                () -> {
                    created.incrementAndGet();
                    return new Users();
                },
                definition -> definition.setLazyInit(true));
        application.registerBean(Mail.class, Mail::new, definition -> definition.setScope("request"));
        start();

        ContextDescription description = resolver.describe(ResolvableType.forClass(Everything.class), "a test");

        assertThat(created).hasValue(0);
        assertThat(description.members())
                .extractingByKeys("users", "maybe", "all", "mail")
                .extracting(ContextDescription::perRun)
                .containsExactly(false, false, false, true);
    }

    @Test
    void theReportOfAMissingBeanNamesThePlaceTheContextTheMemberItsTypeAndTheRemedy() {
        start(Users.class);

        FailureAnalysis report = requireNonNull(
                new ContextFailureAnalyzer().analyze(new IllegalStateException(failureOf(Signup.class))));

        assertThat(report.getDescription())
                .contains(
                        "the handler Shop#order()",
                        "context: " + Signup.class.getName(),
                        "member:  mail, of type " + Mail.class.getName());
        assertThat(report.getAction()).contains("Define a bean of type " + Mail.class.getName());
    }

    @Test
    void anAmbiguousMemberNamesItsCandidates() {
        application.registerBean("one", Users.class, Users::new);
        application.registerBean("two", Users.class, Users::new);
        start();

        assertThat(failureOf(HasUsers.class)).hasMessageContainingAll("member:  users", "one, two", "@Qualifier");
        assertThat(failureOf(Users.class)).hasMessageContainingAll("one, two", "@Primary");
    }

    interface Qualified {
        @Qualifier("backup")
        Users users();
    }

    @Test
    void aQualifierThatFitsNoBeanIsNotIgnored() {
        start(Users.class);
        assertThat(failureOf(Qualified.class)).hasMessageContaining("backup");
    }

    record Hen(Egg egg) {}

    interface Egg {
        Hen hen();
    }

    @Test
    void aCycleOfContextsIsShownInFull() {
        start();
        assertThat(failureOf(Hen.class).getMessage()).containsSubsequence("$Hen", "egg", "$Egg", "hen", "cycle");
    }

    record Configured(@Value("${no.such.key}") int limit) {}

    @Test
    void aMissingPropertyFailsTheCheck() {
        start(PropertySourcesPlaceholderConfigurer.class);
        assertThat(failureOf(Configured.class)).hasMessageContainingAll("member:  limit", "no.such.key");
    }

    interface Repository {
        String find(long id);
    }

    @Test
    void aTypeThatIsNeitherABeanNorAContextSaysWhy() {
        start();
        assertThat(failureOf(Repository.class)).hasMessageContaining("its method find takes parameters");
        assertThat(failureOf(Users.class)).hasMessageContaining("neither a record nor an interface");
    }

    public interface Exposed {
        Users users();
    }

    @Test
    void aPublicInterfaceOfAHiddenTypeFailsTheCheckAndNotTheFirstRun() {
        start(Users.class);
        assertThat(failureOf(Exposed.class)).hasMessageContainingAll("its method users", "less visible");
    }

    interface Catalog {
        List<Users> all();
    }

    record Browsing(Catalog catalog) {}

    @Test
    void aMissingServiceIsNotMistakenForAnEmptyContext() {
        start();
        assertThat(failureOf(Browsing.class)).hasMessageContaining("Define a bean of type " + Catalog.class.getName());
    }

    private void start(Class<?>... beans) {
        Arrays.stream(beans).forEach(application::register);
        application.refresh();
    }

    private Object contextOf(String handler, Class<?> owner) {
        ResolvableType returned = ResolvableType.forMethodReturnType(
                requireNonNull(ReflectionUtils.findMethod(Handlers.class, handler)), owner);
        return resolver.resolve(returned.getGeneric(0), handler).get();
    }

    private ContextResolutionException failureOf(Class<?> type) {
        return catchThrowableOfType(
                ContextResolutionException.class,
                () -> resolver.resolve(ResolvableType.forClass(type), "the handler Shop#order()"));
    }
}
