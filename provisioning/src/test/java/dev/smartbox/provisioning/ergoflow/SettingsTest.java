package dev.smartbox.provisioning.ergoflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smartbox.protocol.wire.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @Test
    void aProfileSurvivesJson() {
        assertThat(Json.read(Json.write(ApiProfile.DEFAULT), ApiProfile.class)).isEqualTo(ApiProfile.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            usersPath        | "//other.example.test/users"
            usersPath        | "@other.example.test/users"
            usersPath        | ".other.example.test/users"
            loginPath        | "https://other.example.test/login"
            loginPath        | "/a/../login"
            groupsPrefix     | "/api?x="
            visitorPath      | "/a b"
            tokenHeader      | "Host"
            tokenHeader      | "X: y"
            tokenScheme      | "Bearer\\r\\n"
            pageParameter    | ""
            perPageParameter | "page"
            perPage          | 0
            perPage          | 10001
            userNumberField  | "name"
            zone             | "Warsaw"
            """)
    void aBadProfileFieldIsRefusedByName(String field, String value) {
        ObjectNode json = (ObjectNode) Json.tree(ApiProfile.DEFAULT);
        json.set(field, Json.read(value, JsonNode.class));

        assertThatThrownBy(() -> Json.read(json, ApiProfile.class))
                .hasMessageStartingWith("The profile's " + field + " must");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "example.test",
                "ftp://example.test",
                "https://",
                "https:/path",
                "https://user:hunter2@example.test",
                "https://example.test?hunter2",
                "https://example.test#hunter2",
                "https://example.test:99999",
                "https://hunter2 x"
            })
    void aBadAddressIsRefusedAndNotQuoted(String text) {
        assertThatThrownBy(() -> ErgoFlowEndpoint.baseUrl(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("baseUrl")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void aPathPrefixIsKept() {
        assertThat(endpoint(new ErgoFlowSignIn.Token("t")).resolve("/users"))
                .hasToString("https://example.test/tenant/users");
    }

    @Test
    void noSecretIsPrinted() {
        assertThat(List.of(
                        endpoint(new ErgoFlowSignIn.Token("hunter2")),
                        endpoint(new ErgoFlowSignIn.Password("a", "hunter2"))))
                .asString()
                .doesNotContain("hunter2");
    }

    private static ErgoFlowEndpoint endpoint(ErgoFlowSignIn signIn) {
        return new ErgoFlowEndpoint(
                ErgoFlowEndpoint.baseUrl(" https://example.test/tenant/ "), signIn, ApiProfile.DEFAULT);
    }
}
