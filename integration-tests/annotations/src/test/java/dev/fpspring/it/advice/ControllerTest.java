package dev.fpspring.it.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import dev.fpspring.data.DomainException;
import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;

@SpringBootTest(classes = {CatalogApplication.class, ControllerTest.NoteController.class})
class ControllerTest {

    @Test
    void aTransactionalHandlerCommitsASuccessAndRollsBackAFailure(WebApplicationContext application) throws Exception {
        MockMvc http = MockMvcBuilders.webAppContextSetup(application).build();

        http.perform(post("/notes/kept"))
                .andExpect(status().isOk())
                .andExpect(content().string("kept"));
        http.perform(post("/notes/refused")).andExpect(status().is(422));

        http.perform(post("/entities/refused")).andExpect(status().is(422));

        assertThat(application.getBean(JdbcTemplate.class).queryForList("select text from note", String.class))
                .containsExactly("kept");
    }

    @RestController
    static class NoteController {

        private final JdbcTemplate jdbc;

        NoteController(JdbcTemplate jdbc) {
            this.jdbc = jdbc;
        }

        @Transactional
        @PostMapping("/entities/{text}")
        ResponseEntity<Result<String>> addInEntity(@PathVariable String text) {
            return ResponseEntity.ok(add(text).run(jdbc));
        }

        @Transactional
        @PostMapping("/notes/{text}")
        Effect<JdbcTemplate, String> add(@PathVariable String text) {
            return Effect.using(JdbcTemplate.class, jdbc -> jdbc.update("insert into note (text) values (?)", text))
                    .filter(rows -> text.equals("kept"), rows -> new Refused())
                    .as(text);
        }
    }

    static final class Refused extends DomainException {

        private static final long serialVersionUID = 1L;

        Refused() {
            super("Refused");
        }
    }
}
