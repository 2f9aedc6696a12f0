package dev.fpspring.assumptions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactoryBean;
import org.springframework.data.repository.Repository;

/** Spring Data makes a wrapper's query wrong, and leaves every other kind of method right. */
class RepositoryTest {
    private static final ApplicationContextRunner JPA = Library.RUNNER
            .withConfiguration(
                    AutoConfigurations.of(DataSourceAutoConfiguration.class, HibernateJpaAutoConfiguration.class))
            .withUserConfiguration(Entities.class);

    @Test
    void aQueryMethodThatReturnsAWrapperIsRefusedInEveryShape() {
        JPA.run(application -> assertThat(List.of(
                        One.class,
                        Many.class,
                        Paged.class,
                        Sliced.class,
                        Maybe.class,
                        Count.class,
                        Projected.class,
                        Update.class))
                .allSatisfy(type -> assertThatThrownBy(() -> repository(application, type))
                        .hasMessageContainingAll(
                                type.getSimpleName() + "." + type.getMethods()[0].getName() + " returns",
                                "default method")));
    }

    /** Once this fails, Spring Data may have learnt to take a wrapper. */
    @Test
    void withoutTheRefusalSpringDataTakesTheWrapperForAProjection() {
        JPA.withPropertyValues("fp.annotations.enabled=false")
                .run(application -> assertThatThrownBy(
                                () -> repository(application, Count.class).countByShelf(1))
                        .isInstanceOf(ClassCastException.class)
                        .hasMessageContaining("$Proxy"));
    }

    @Test
    void redeclaredAndDefaultMethodsGiveTheValuesOfTheirTwins() {
        JPA.run(application -> {
            Books books = repository(application, Books.class);

            assertThat(books.save(new Book()).run(Unit.INSTANCE).getOrThrow().id)
                    .isEqualTo(1);
            assertThat(books.findById(1L).getOrThrow()).containsInstanceOf(Book.class);
            assertThat(books.findById(2L).getOrThrow()).isEmpty();
            assertThat(books.findAll(PageRequest.of(0, 5)).getOrThrow().getTotalElements())
                    .isOne();
            assertThat(books.onShelf(0).run(Unit.INSTANCE).getOrThrow()).hasSize(1);
            assertThat(books.deleteById(1L).then(books.count()).run(Unit.INSTANCE))
                    .isEqualTo(Result.success(0L));
        });
    }

    private static <R extends Repository<Book, Long>> R repository(ApplicationContext application, Class<R> type) {
        AutowireCapableBeanFactory beans = application.getAutowireCapableBeanFactory();
        var factory = new JpaRepositoryFactoryBean<>(type);
        beans.autowireBean(factory);
        beans.initializeBean(factory, type.getName());
        return type.cast(beans.initializeBean(factory.getObject(), type.getName()));
    }

    @EntityScan(basePackageClasses = Book.class)
    static class Entities {}

    @Entity(name = "Book")
    public static class Book {
        @Id
        Long id = 1L;

        int shelf;
    }

    interface Shelved {
        int getShelf();
    }

    interface One extends Repository<Book, Long> {
        Result<Book> getByShelf(int shelf);
    }

    interface Many extends Repository<Book, Long> {
        Effect<Object, List<Book>> findByShelf(int shelf);
    }

    interface Paged extends Repository<Book, Long> {
        Result<Page<Book>> findByShelf(int shelf, Pageable page);
    }

    interface Sliced extends Repository<Book, Long> {
        Either<Exception, Slice<Book>> findByShelf(int shelf, Pageable page);
    }

    interface Maybe extends Repository<Book, Long> {
        Result<Optional<Book>> findByShelf(int shelf);
    }

    interface Count extends Repository<Book, Long> {
        Result<Long> countByShelf(int shelf);
    }

    interface Projected extends Repository<Book, Long> {
        Result<Shelved> getByShelf(int shelf);
    }

    interface Update extends Repository<Book, Long> {
        @Modifying
        @Query("update Book b set b.shelf = 1")
        Effect<Object, Integer> move();
    }

    public interface Books extends Repository<Book, Long> {
        Effect<Object, Book> save(Book book);

        Result<Optional<Book>> findById(Long id);

        Result<Page<Book>> findAll(Pageable page);

        Effect<Object, Unit> deleteById(Long id);

        Effect<Object, Long> count();

        List<Book> findByShelf(int shelf);

        default Effect<Object, List<Book>> onShelf(int shelf) {
            return Effect.attempt(() -> findByShelf(shelf));
        }
    }
}
