package dev.fpspring.webtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(names = {"MVC", "FLUX"})
class HandlerContextTest {

    @Parameter
    Server server;

    @Test
    void aContextParameterComesFromTheBeansAndNeverFromTheRequest() {
        assertThat(server.get("/context?catalog=mine").text()).isEqualTo("tea");
    }

    @Test
    void aParameterOfTheHandlersOwnContextTypeNeedsNoAnnotation() {
        assertThat(server.get("/own-context?catalog=mine").text()).isEqualTo("tea3");
    }

    @Test
    void aFunctionalRouteRunsAnEffectWithItsContext() {
        assertThat(server.get("/route").text()).isEqualTo("{\"name\":\"tea\",\"stock\":3}");
    }

    @Test
    void aResultsTapSLogCountsWithAndWithoutARequestBody() {
        server.get("/tap/bare");
        server.post("/tap/body", "{\"name\":\"" + "a".repeat(200_000) + "\",\"stock\":3}");

        MeterRegistry meters = server.bean(MeterRegistry.class);
        assertThat(meters.get("fp.tap").tag("message", "bare").counter().count())
                .isEqualTo(1);
        assertThat(meters.get("fp.tap").tag("message", "body").counter().count())
                .isEqualTo(1);
    }
}
