package dev.fpspring.manual.guide;

import static dev.fpspring.test.FpAssertions.assertThat;
import static dev.fpspring.test.FpMockito.RETURNS_EFFECTS;
import static dev.fpspring.test.FpMockito.ran;
import static dev.fpspring.test.FpMockito.withEffect;
import static dev.fpspring.test.web.FpMockMvc.withEffects;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;
import static org.springframework.test.web.servlet.setup.MockMvcBuilders.standaloneSetup;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

class ConvertingTest {
    interface Mail {
        Effect<Object, Unit> send(String address);

        Effect<Object, List<String>> drafts();

        Result<Long> quota();
    }

    private final Mail mail = mock(Mail.class, RETURNS_EFFECTS);
    private final Seats seats = mock(Seats.class);

    Effect<Object, List<Unit>> invite(List<String> addresses) {
        return Effect.traverse(addresses, mail::send);
    }

    Effect<Object, Integer> portOf(String text) {
        return Effect.attempt(() -> Integer.parseInt(text)).recover(NumberFormatException.class, wrong -> 8080);
    }

    @Test
    void theMailIsSent() {
        assertThat(invite(List.of("ada@example.com")))
                .whenRunWith(Unit.INSTANCE)
                .isSuccess();

        verify(mail, ran()).send("ada@example.com");
    }

    @Test
    void anEffectThatWasOnlyBuiltHasNotRun() {
        Effect<Object, Unit> unused = mail.send("ada@example.com");

        verify(mail).send("ada@example.com");
        assertThatThrownBy(() -> verify(mail, ran()).send("ada@example.com")).hasMessageContaining("never run");
        assertThatThrownBy(() -> verify(mail, ran()).send("other")).isInstanceOf(AssertionError.class);
    }

    @Test
    void anUnstubbedMethodGivesWhatItsTwinWouldAndAStubbedOneIsWatched() {
        assertThat(mail.drafts()).whenRunWith(Unit.INSTANCE).hasValue(List.of());
        assertThat(mail.quota()).hasValue(0L);
        when(mail.send("full")).thenAnswer(withEffect(Effect.fail(new IOException())));

        assertThat(invite(List.of("full"))).whenRunWith(Unit.INSTANCE).failsWith(IOException.class);
        verify(mail, ran()).send("full");
    }

    @Test
    void aCatchBecomesARecovery() {
        assertThat(portOf("http")).whenRunWith(Unit.INSTANCE).hasValue(8080);
    }

    @Test
    void anUnknownShowIsA404() throws Exception {
        MockMvc mvc = standaloneSetup(new ShowController(new BoxOffice()))
                .apply(withEffects(seats))
                .build();

        mvc.perform(get("/shows/Cats")).andExpect(status().isNotFound());
    }

    @Test
    void aStandaloneSetupOpensWrappersBindsCodecsAndKeepsItsAdvice() throws Exception {
        MockMvc mvc = standaloneSetup(new Eager())
                .setControllerAdvice(new Advice())
                .apply(withEffects())
                .build();

        mvc.perform(get("/unknown"))
                .andExpect(status().isInternalServerError())
                .andExpect(jsonPath("$.status").value(500));
        mvc.perform(get("/handled")).andExpect(content().string("handled"));
        mvc.perform(post("/seat").contentType("application/json").content("{\"row\": 3}"))
                .andExpect(jsonPath("$.row").value(3));
        mvc.perform(post("/seat").contentType("application/json").content("{\"row\": \"x\"}"))
                .andExpect(status().isBadRequest());
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void theLogOfA500NamesTheHandler(CapturedOutput log) throws Exception {
        standaloneSetup(new Eager()).apply(withEffects()).build().perform(get("/unknown"));

        Assertions.assertThat(log.getAll())
                .contains("GET /unknown failed with 500 in " + Eager.class.getName() + ".unknown");
    }

    @Test
    void aMissingBeanIsNamedWhenTheSetupIsBuilt() {
        assertThatThrownBy(() -> standaloneSetup(new ShowController(new BoxOffice()))
                        .apply(withEffects())
                        .build())
                .hasMessageContaining("Seats");
    }

    record Seat(int row) {}

    @RestController
    static class Eager {
        @GetMapping("/unknown")
        Result<String> unknown() {
            return Result.failure(new IllegalStateException());
        }

        @GetMapping("/handled")
        Result<String> handled() {
            return Result.failure(new IOException());
        }

        @PostMapping("/seat")
        Validation<Seat> seat(@RequestBody Validation<Seat> seat) {
            return seat;
        }
    }

    @RestControllerAdvice
    static class Advice {
        @ExceptionHandler(IOException.class)
        String handle() {
            return "handled";
        }
    }
}
