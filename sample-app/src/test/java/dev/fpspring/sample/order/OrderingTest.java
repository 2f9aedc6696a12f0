package dev.fpspring.sample.order;

import static dev.fpspring.test.FpAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.NonEmptyList;
import dev.fpspring.effect.Effect;
import dev.fpspring.sample.order.NewOrder.Item;
import dev.fpspring.sample.order.OrderFailure.UnknownLine;
import dev.fpspring.sample.order.OrderFailure.UnknownOrder;
import dev.fpspring.sample.product.StockFailure.TooLittleStock;
import dev.fpspring.sample.product.StockFailure.UnknownProduct;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The rules, with a hand-made context and no Spring. */
class OrderingTest {

    private final Stockroom stockroom = new Stockroom();
    private final OrderBook book = new OrderBook();
    private final Shop shop = new Shop(stockroom, book);

    @Test
    void anOrderIsPricedStoredAndTakenFromTheStock() {
        Order order = placed(new Item("TEA", 2), new Item("MUG", 1));

        assertThat(order.total()).isEqualByComparingTo("30");
        assertThat(stockroom.stock).isEqualTo(Map.of("TEA", 3, "MUG", 4));
        assertThat(Ordering.find(order.id())).whenRunWith(shop).hasValue(order);
    }

    @Test
    void linesKeepTheirOrderButStockIsTakenBySku() {
        Order order = placed(new Item("TEA", 1), new Item("MUG", 1));

        assertThat(order.lines()).extracting(OrderLine::sku).containsExactly("TEA", "MUG");
        assertThat(stockroom.taken).containsExactly("MUG", "TEA");
    }

    @Test
    void anUnknownProductIsFoundBeforeAnyStockMoves() {
        assertThat(place(new Item("MUG", 1), new Item("SPOON", 1)))
                .whenRunWith(shop)
                .failsWith(UnknownProduct.class)
                .hasMessageContaining("SPOON");
        assertThat(stockroom.taken).isEmpty();
    }

    @Test
    void twoLinesOfOneProductShareItsStock() {
        assertThat(place(new Item("MUG", 3), new Item("MUG", 3)))
                .whenRunWith(shop)
                .failsWith(TooLittleStock.class);
        assertThat(book.orders).isEmpty();
    }

    @Test
    void aChangeMovesOnlyTheDifferenceOfItsOwnLine() {
        Order order = placed(new Item("TEA", 1), new Item("MUG", 2));

        assertThat(Ordering.change(order.id(), new LineChange(1, 5)))
                .whenRunWith(shop)
                .isSuccess();
        assertThat(stockroom.stock).isEqualTo(Map.of("TEA", 4, "MUG", 0));
        assertThat(Ordering.change(order.id(), new LineChange(1, 3)))
                .whenRunWith(shop)
                .isSuccess();
        assertThat(stockroom.stock).isEqualTo(Map.of("TEA", 4, "MUG", 2));
        assertThat(book.findLines(order.id())).extracting(OrderLine::quantity).containsExactly(1, 3);
    }

    @Test
    void aChangeThatCannotBeMadeLeavesTheOrder() {
        Order order = placed(new Item("TEA", 1));

        assertThat(Ordering.change(order.id(), new LineChange(0, 6)))
                .whenRunWith(shop)
                .failsWith(TooLittleStock.class);
        assertThat(Ordering.change(order.id(), new LineChange(1, 1)))
                .whenRunWith(shop)
                .failsWith(UnknownLine.class);
        assertThat(Ordering.change(99, new LineChange(0, 1))).whenRunWith(shop).failsWith(UnknownOrder.class);
        assertThat(book.orders.values()).containsExactly(order);
    }

    private Order placed(Item first, Item... more) {
        return place(first, more).run(shop).getOrThrow();
    }

    private static Effect<Shop, Order> place(Item first, Item... more) {
        return Ordering.place(new NewOrder("ada@example.com", NonEmptyList.of(first, more)));
    }
}
