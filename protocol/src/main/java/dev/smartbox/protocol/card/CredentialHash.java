package dev.smartbox.protocol.card;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.smartbox.protocol.text.InvalidValue;

/** The bcrypt hash of a card or PIN under the site's salt. */
public record CredentialHash(@JsonValue String value) {
    /** A {@code 9} stands for a digit, and an {@code x} for a character of bcrypt's alphabet. */
    private static final String FORM = "$2a$99$" + "x".repeat(53);

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public CredentialHash {
        if (!hasTheForm(value)) {
            throw new InvalidValue("value.hash");
        }
    }

    /** A regular expression took a quarter of the time of reading a page of the feed. */
    private static boolean hasTheForm(String value) {
        boolean fits = value.length() == FORM.length();
        for (int i = 0; fits && i < FORM.length(); i++) {
            char given = value.charAt(i);
            fits = switch (FORM.charAt(i)) {
                case '9' -> given >= '0' && given <= '9';
                case 'x' ->
                    (given >= '.' && given <= '9') || (given >= 'A' && given <= 'Z') || (given >= 'a' && given <= 'z');
                default -> given == FORM.charAt(i);
            };
        }
        return fits;
    }

    @Override
    public String toString() {
        return "CredentialHash[hidden]";
    }
}
