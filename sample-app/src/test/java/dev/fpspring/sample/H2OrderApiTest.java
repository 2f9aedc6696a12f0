package dev.fpspring.sample;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class H2OrderApiTest extends OrderApiContract {

    @Test
    void theRootLeadsToSwaggerUi() {
        String path = "/";
        for (int hops = 0; hops < 3 && shop.page(path).getStatusCode().is3xxRedirection(); hops++) {
            path = shop.page(path).getHeaders().getLocation().getPath();
        }

        assertThat(shop.page(path).getBody()).contains("<title>Swagger UI</title>");
    }

    @Test
    void theDescriptionHasTheBodiesAndTheFailures() {
        JsonNode description = shop.get("/v3/api-docs").getBody();

        assertThat(description.at("/paths/~1orders/post/responses").propertyNames())
                .containsExactlyInAnyOrder("201", "400", "404", "409", "503");
        assertThat(description
                        .at("/components/schemas/NewOrder/properties/lines/type")
                        .asString())
                .isEqualTo("array");
        assertThat(description.at("/components/schemas/Item/required"))
                .map(JsonNode::asString)
                .containsExactly("quantity", "sku");
        assertThat(description
                        .at("/components/schemas/Item/properties/quantity/minimum")
                        .asInt())
                .isEqualTo(1);
        assertThat(description.at("/components/schemas/Order/properties").propertyNames())
                .containsExactly("id", "email", "lines", "total");
    }
}
