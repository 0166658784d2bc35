package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Names one record among those of all sources. ErgoFlow's key is the card's canonical number. Every other key starts with
 * a capital letter, which no such number has, and goes on with its source's id.
 */
public record RecordKey(String value) implements Comparable<RecordKey> {
    /** The id of the source ErgoFlow. */
    public static final String ERGOFLOW = "ergoflow";

    private static final char BY_NUMBER = 'N';
    private static final char BY_CARD = 'C';
    private static final char BY_ENTRY = 'E';

    /** ErgoFlow's record of this card. */
    public static RecordKey of(CardNumber number) {
        return new RecordKey(number.value());
    }

    public static RecordKey byNumber(String sourceId, CardNumber employeeNumber) {
        return new RecordKey(BY_NUMBER + sourceId + "/" + employeeNumber.value());
    }

    public static RecordKey byCard(String sourceId, CredentialHash card) {
        return new RecordKey(BY_CARD + sourceId + "/" + card.value());
    }

    /** By an id that a directory never gives to anyone else. */
    public static RecordKey byEntry(String sourceId, String entryId) {
        return new RecordKey(BY_ENTRY + sourceId + "/" + entryId);
    }

    public SourceKind kind() {
        return switch (value.charAt(0)) {
            case BY_NUMBER, BY_CARD -> SourceKind.LIST;
            case BY_ENTRY -> SourceKind.LDAP;
            default -> SourceKind.ERGOFLOW;
        };
    }

    public boolean ofErgoFlow() {
        return kind() == SourceKind.ERGOFLOW;
    }

    /** Whether it stays with one person, whatever their name becomes. */
    boolean saysWho() {
        return value.charAt(0) == BY_ENTRY;
    }

    public String sourceId() {
        return ofErgoFlow() ? ERGOFLOW : value.substring(1, value.indexOf('/'));
    }

    /** ErgoFlow's card number, or a list's employee number. */
    public Optional<CardNumber> number() {
        return switch (value.charAt(0)) {
            case BY_CARD, BY_ENTRY -> Optional.empty();
            case BY_NUMBER -> Optional.of(new CardNumber(value.substring(value.indexOf('/') + 1)));
            default -> Optional.of(new CardNumber(value));
        };
    }

    /** The number as it is shown to people. A list's number is {@code written}, if that is known. */
    public Optional<String> shownNumber(@Nullable String written) {
        return number().map(number -> written == null || ofErgoFlow() ? number.value() : written);
    }

    /**
     * The method that Java generates for a record is slow until the JVM has optimised it, and a sync compares every
     * membership.
     */
    @Override
    public boolean equals(Object other) {
        return other instanceof RecordKey key && value.equals(key.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public int compareTo(RecordKey other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return "RecordKey[hidden]";
    }
}
