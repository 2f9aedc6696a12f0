package dev.fpspring.webtests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(names = {"MVC", "FLUX"})
class UndeclaredWrapperTest {
    @Parameter
    Server server;

    @ParameterizedTest
    @ValueSource(strings = {"mono", "future", "publisher", "object", "entity-inside", "entity-around", "effect"})
    void aWrapperInALaterValueIsOpenedThoughNoTypeShowsIt(String carrier) {
        String path = "/later/" + carrier;

        assertThat(server.get(path + "/failure").problem(500).has("detail")).isFalse();
        assertThat(server.get(path + "/effect")).isEqualTo(server.get(path + "/plain"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mono", "future", "publisher", "object", "entity-inside", "entity-around"})
    void aLaterValueWithoutAWrapperIsLeftAsItIs(String carrier) {
        Server without = server == Server.MVC ? Server.MVC_WITHOUT_FP : Server.FLUX_WITHOUT_FP;
        String path = "/later/" + carrier;

        assertThat(server.get(path + "/plain")).isEqualTo(without.get(path + "/plain"));
        assertThat(server.get(path + "/error").header("Content-Type")).isEqualTo("application/json");
    }
}
