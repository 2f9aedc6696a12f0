package dev.fpspring.manual.guide;

import static dev.fpspring.test.FpAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

@SpringBootTest(
        classes = GuideTest.Application.class,
        properties = "spring.sql.init.schema-locations=classpath:guide.sql")
class GuideTest {
    @Test
    void aBookingOfTooManySeatsFails() {
        Seats seats = mock(Seats.class);
        when(seats.free("Hamlet")).thenReturn(Optional.of(-1));

        assertThat(new BoxOffice().book("Hamlet", 11))
                .whenRunWith(new Theatre(seats))
                .failsWith(SoldOut.class);
    }

    @Test
    void aRefusedBookingIsRolledBack(@Autowired WebApplicationContext application) throws Exception {
        MockMvc mvc = MockMvcBuilders.webAppContextSetup(application).build();

        mvc.perform(post("/shows/Hamlet/bookings?count=11")).andExpect(status().isConflict());
        mvc.perform(post("/shows/Hamlet/bookings?count=4")).andExpect(content().string("6"));
    }

    @Test
    void thePlainHandlerAndTheEffectAgree(@Autowired WebApplicationContext application) throws Exception {
        MockMvc mvc = MockMvcBuilders.webAppContextSetup(application).build();

        mvc.perform(get("/shows/Hamlet"))
                .andExpect(content()
                        .string(mvc.perform(get("/plain/Hamlet"))
                                .andReturn()
                                .getResponse()
                                .getContentAsString()));
        mvc.perform(get("/shows/Cats"))
                .andExpect(status().isNotFound())
                .andExpect(jsonPath("$.detail").value("There is no show Cats."));
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @Import({JdbcSeats.class, BoxOffice.class, ShowController.class, PlainController.class})
    static class Application {}
}
