package dev.fpspring.web.handler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.fpspring.web.ProblemMapper;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponse;

class ProblemMappersTest {

    sealed interface Refusal {}

    record Closed() implements Refusal {}

    record Banned() implements Refusal {}

    private static final ResolvableType REFUSAL = ResolvableType.forClass(Refusal.class);

    private final DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
    private final ProblemMappers mappers = new ProblemMappers(beans);

    @Test
    void theMostSpecificMapperWins() {
        declare(Refusal.class, 409);
        declare(Banned.class, 403);

        assertThat(statusOf(new Closed())).isEqualTo(409);
        assertThat(statusOf(new Banned())).isEqualTo(403);
    }

    @Test
    void aMapperForEachCaseCoversASealedType() {
        declare(Closed.class, 409);
        declare(Banned.class, 403);

        assertThat(statusOf(new Banned())).isEqualTo(403);
    }

    @Test
    void aCaseWithoutAMapperIsNamed() {
        declare(Closed.class, 409);

        assertThatIllegalStateException()
                .isThrownBy(() -> mappers.check(REFUSAL, "here"))
                .withMessageContaining("ProblemMapper<Banned>");
    }

    @Test
    void twoMappersForOneTypeAreRefused() {
        declare(Refusal.class, 409);
        declare(Refusal.class, 403);

        assertThatIllegalStateException()
                .isThrownBy(() -> mappers.check(REFUSAL, "here"))
                .withMessageContaining("[mapper409, mapper403]");
    }

    private int statusOf(Refusal left) {
        mappers.check(REFUSAL, "here");
        return ((ErrorResponse) mappers.failures(REFUSAL, "here").apply(left))
                .getStatusCode()
                .value();
    }

    private void declare(Class<?> left, int status) {
        ProblemMapper<Object> mapper = value -> ProblemDetail.forStatus(status);
        RootBeanDefinition definition = new RootBeanDefinition();
        definition.setTargetType(ResolvableType.forClassWithGenerics(ProblemMapper.class, left));
        definition.setInstanceSupplier(() -> mapper);
        beans.registerBeanDefinition("mapper" + status, definition);
    }
}
