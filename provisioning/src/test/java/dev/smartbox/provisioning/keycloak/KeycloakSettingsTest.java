package dev.smartbox.provisioning.keycloak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeycloakSettingsTest {
    private final Map<String, String> environment = new HashMap<>(
            Map.of("SMARTBOX_KEYCLOAK_URL", "https://sso.example/auth/", "SMARTBOX_KEYCLOAK_CLIENT_SECRET", "hush"));

    @Test
    void noAddressMeansNoKeycloak() {
        assertThat(KeycloakSettings.from(Map.of("SMARTBOX_KEYCLOAK_URL", " "))).isEmpty();
    }

    @Test
    void realmAndClientHaveDefaultsAndTheSecretIsNotPrinted() {
        assertThat(KeycloakSettings.from(environment).orElseThrow())
                .hasToString("smartbox-hub at https://sso.example/auth/realms/smartbox");
    }

    @ParameterizedTest
    @CsvSource({
        "URL, sso.example",
        "URL, ftp://sso.example",
        "URL, https://me:hush@sso.example",
        "URL, https://sso example",
        "REALM, a/b",
        "REALM, ..",
        "CLIENT_ID, a b",
        "CLIENT_SECRET, ''",
        "MAX_RPS, 0",
        "MAX_RPS, -4",
        "MAX_RPS, NaN"
    })
    void aWrongSettingIsNamed(String name, String value) {
        environment.put("SMARTBOX_KEYCLOAK_" + name, value);

        assertThatThrownBy(() -> KeycloakSettings.from(environment))
                .hasMessageContaining("SMARTBOX_KEYCLOAK_" + name)
                .hasMessageNotContaining("hush");
    }
}
