package dev.smartbox.protocol.card;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.smartbox.protocol.text.InvalidValue;
import java.util.regex.Pattern;

/** The bcrypt hash of a card or PIN under the site's salt. */
public record CredentialHash(@JsonValue String value) {
    private static final Pattern FORM = Pattern.compile("\\$2a\\$[0-9]{2}\\$[./A-Za-z0-9]{53}");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public CredentialHash {
        if (!FORM.matcher(value).matches()) {
            throw new InvalidValue("value.hash");
        }
    }

    @Override
    public String toString() {
        return "CredentialHash[hidden]";
    }
}
