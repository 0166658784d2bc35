package dev.smartbox.provisioning.ldap;

import static java.util.Objects.requireNonNullElse;

import com.unboundid.ldap.sdk.Entry;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.Names;
import dev.smartbox.provisioning.plan.PulledRow;
import dev.smartbox.provisioning.plan.Validity;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a person from an entry, in the terms of Active Directory, OpenLDAP and 389 Directory Server. */
final class PersonEntries {
    private static final int MAX_CARDS = 20;
    private static final int ACCOUNT_DISABLED = 0x2;

    /**
     * OpenLDAP's mark of an account that an admin has locked. Any other value comes from wrong passwords, and is
     * ignored.
     */
    private static final String LOCKED_FOR_GOOD = "000001010000Z";

    private static final Instant WINDOWS_EPOCH = Instant.parse("1601-01-01T00:00:00Z");
    private static final long TICKS_PER_SECOND = 10_000_000;

    /** A later end counts as none, because directories write "never" as a very late time. */
    private static final Instant NEVER = Instant.parse("2200-01-01T00:00:00Z");

    private final DirectorySettings settings;
    private final boolean activeDirectory;

    PersonEntries(DirectorySettings settings, boolean activeDirectory) {
        this.settings = settings;
        this.activeDirectory = activeDirectory;
    }

    List<String> attributes() {
        Stream<String> own = activeDirectory
                ? Stream.of("objectGUID", "primaryGroupID")
                : Stream.of("entryUUID", "uid", "pwdAccountLockedTime", "nsAccountLock", "shadowExpire");
        Stream<String> common = Stream.of(
                "displayName",
                "cn",
                "givenName",
                "sn",
                "userAccountControl",
                "accountExpires",
                settings.cardAttribute(),
                settings.employeeNumberAttribute());
        return Stream.concat(own, common)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    DirectoryPerson read(Entry entry) {
        Long control = entry.getAttributeValueAsLong("userAccountControl");
        boolean active = (control == null || (control & ACCOUNT_DISABLED) == 0)
                && !LOCKED_FOR_GOOD.equals(entry.getAttributeValue("pwdAccountLockedTime"))
                && !Boolean.TRUE.equals(entry.getAttributeValueAsBoolean("nsAccountLock"));
        PulledRow row = new PulledRow(
                0,
                idOf(entry),
                employeeNumber(entry),
                nameOf(entry),
                active,
                List.of(),
                false,
                new Validity(null, end(entry)),
                List.of(),
                null);
        try {
            if (activeDirectory && control == null) {
                throw new InvalidValue("ldap.state-unreadable");
            }
            return new DirectoryPerson(row, active ? cards(entry) : List.of());
        } catch (InvalidValue problem) {
            return new DirectoryPerson(row.withProblem(Message.from(problem)), List.of());
        }
    }

    /** It stays the same when the entry is renamed or moved. */
    static String idOf(Entry entry) {
        byte[] guid = entry.getAttributeValueBytes("objectGUID");
        String id = guid == null
                ? entry.getAttributeValue("entryUUID")
                : HexFormat.of().formatHex(guid);
        if (id == null || id.isEmpty() || id.length() > 64) {
            throw new DirectoryFailure(Message.of("ldap.no-id"));
        }
        return Names.tidy(id).toLowerCase(Locale.ROOT);
    }

    /** {@code cn} is the full name in most directories, and a login in some. */
    static String nameOf(Entry entry) {
        String common = text(entry, "cn");
        String shown = text(entry, "displayName");
        if (!shown.isEmpty()) {
            return shown;
        }
        boolean hasParts =
                !text(entry, "givenName").isEmpty() && !text(entry, "sn").isEmpty();
        return (hasParts && !common.contains(" "))
                ? Names.tidy(text(entry, "givenName") + " " + text(entry, "sn"))
                : common;
    }

    List<String> cards(Entry entry) {
        String[] values =
                settings.cardAttribute().isEmpty() ? null : entry.getAttributeValues(settings.cardAttribute());
        Map<CardNumber, String> cards = new TreeMap<>();
        for (String written : values == null ? new String[0] : values) {
            if (!written.isBlank()) {
                CardNumber card = CardNumber.cleaned(written);
                if (!card.looksLikeNumber() || card.value().matches(".*[ ,;].*")) {
                    throw new InvalidValue("ldap.not-a-card", settings.cardAttribute());
                }
                cards.putIfAbsent(card, written);
            }
        }
        if (cards.size() > MAX_CARDS) {
            throw new InvalidValue("refusal.too_many_cards", MAX_CARDS);
        }
        return List.copyOf(cards.values());
    }

    private String employeeNumber(Entry entry) {
        String written =
                settings.employeeNumberAttribute().isEmpty() ? "" : text(entry, settings.employeeNumberAttribute());
        return CardNumber.parse(written).isPresent() ? written : "";
    }

    /** {@code accountExpires} counts ticks from 1601, with 0 for never. {@code shadowExpire} counts days from 1970. */
    private static @Nullable Instant end(Entry entry) {
        Long ticks = entry.getAttributeValueAsLong("accountExpires");
        Integer days = entry.getAttributeValueAsInteger("shadowExpire");
        Instant end = Validity.earlier(
                (ticks == null || ticks <= 0) ? null : WINDOWS_EPOCH.plusSeconds(ticks / TICKS_PER_SECOND),
                (days == null || days <= 0) ? null : Instant.EPOCH.plus(Duration.ofDays(days)));
        if (end == null || end.isAfter(NEVER)) {
            return null;
        }
        return end.isBefore(Instant.EPOCH) ? Instant.EPOCH : end;
    }

    private static String text(Entry entry, String attribute) {
        return Names.tidy(requireNonNullElse(entry.getAttributeValue(attribute), ""));
    }
}
