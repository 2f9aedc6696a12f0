package dev.fpspring.bindingtests;

import static dev.fpspring.bindingtests.CodecBindingTest.BAD;
import static dev.fpspring.bindingtests.CodecBindingTest.GOOD;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(Server.class)
class RequestPartTest {
    private static final String JSON = "application/json";

    @Parameter
    Server server;

    @ParameterizedTest
    @ValueSource(strings = {"/parts/order", "/parts/optional", "/parts/draft"})
    void aCodecBindsAPartAndItsPointersStartWithThePartsName(String path) {
        assertThat(post(path, JSON, GOOD).body()).isEqualTo("a@b");
        assertThat(post(path, JSON, BAD).errors())
                .containsExactly("/data/email empty", "/data/lines/0/sku pattern", "/data/lines/1/quantity range");
    }

    @Test
    void aFailedValidOfAPartHasTheSameShape() {
        assertThat(post("/parts/order", JSON, GOOD.replace("a@b", "a".repeat(21)))
                        .errors())
                .containsExactly("/data/email Size");
    }

    @Test
    void withoutACodecThePointersOfAPartUseTheNamesThatTheClientSends() {
        assertThat(post("/parts/party", JSON, "{}").errors()).containsExactly("/data/host_name NotBlank");
        assertThat(post("/parts/party", JSON, "{'guests': 1}").errors()).containsExactly("/data/guests typeMismatch");
    }

    @Test
    void anUnreadablePartIsAProblemThatNamesIt() {
        assertThat(post("/parts/order", JSON, "{]").problem())
                .startsWith("400 syntax The part 'data' is not valid JSON at line 1");
        assertThat(post("/parts/order", "text/plain", GOOD).problem())
                .startsWith("415 content_type The Content-Type of the part 'data' must be application/json");
    }

    @Test
    void aRequestThatIsNotMultipartIsTheClientsFault() {
        assertThat(server.post("/parts/order", GOOD).status()).isEqualTo(400);
        assertThat(server.post("/parts/optional", GOOD).body()).isEqualTo("none");
    }

    private Server.Reply post(String path, String type, String json) {
        String body = "--b\r\nContent-Disposition: form-data; name=\"data\"\r\nContent-Type: " + type + "\r\n\r\n"
                + json.replace('\'', '"') + "\r\n--b--\r\n";
        return server.post(path, "multipart/form-data; boundary=b", BodyPublishers.ofString(body));
    }
}
