package dev.fpspring.sample.order;

import static dev.fpspring.test.FpAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.codec.Codec;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.sample.order.NewOrder.Item;
import dev.fpspring.test.CodecLaws;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OrderCodecsTest {

    private final OrderCodecs codecs = new OrderCodecs();
    private final Codec<JsonNode, NewOrder> orders = codecs.newOrderCodec();

    @Test
    void bodiesSurviveARoundTrip() {
        CodecLaws.checkRoundTrip(
                orders,
                List.of(new NewOrder(
                        "zoë@example.com", NonEmptyList.of(new Item("TEA", 1), new Item("MUG", Integer.MAX_VALUE)))));
        CodecLaws.checkRoundTrip(codecs.lineChangeCodec(), List.of(new LineChange(0, 1)));
    }

    @Test
    void whatTheDatabaseCouldNotHoldIsAViolation() {
        NewOrder order = new NewOrder("a".repeat(250) + "@example.com", NonEmptyList.of(new Item("T\0A", 1)));

        assertThat(orders.decode(orders.encode(order)))
                .hasViolation("/email", "too_long")
                .hasViolation("/lines/0/sku", "sku");
    }
}
