package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GraphQlBatchTest extends GraphQlEntryPoint {
    @Override
    String observe(Form form, Scenario scenario) {
        return ask("{ shelves(scenario: \"" + scenario + "\") { value: " + form.method() + "Batch } }");
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return "{shelves=[{value=%s}, {value=%1$s}]} ".formatted(scenario == Scenario.VALUE ? "tea" : null)
                + errorsOf(scenario);
    }

    @Test
    void aListIsTakenInTheOrderOfItsKeys() {
        assertThat(ask("{ shelves(scenario: \"VALUE\") { listBatch } }"))
                .isEqualTo("{shelves=[{listBatch=tea1}, {listBatch=tea2}]} []");
    }
}
