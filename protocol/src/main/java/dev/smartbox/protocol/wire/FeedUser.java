package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.smartbox.protocol.rule.Holder;
import dev.smartbox.protocol.rule.Reason;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A person as a kiosk knows them. There is no e-mail address, since that holds the card number.
 *
 * @param name empty for a person with no name
 * @param role a {@link Role}'s name; text, so that an older kiosk can pass on a role that it does not know
 * @param groupNames in the order of {@code groups}; left out if each group is named by its key
 * @param identityInDoubt the hub sends false. A cache may still hold true from a 1.0.0 hub, for a card that may have
 *     changed hands. A rule then does not admit that person by name
 * @param validUntil the first instant at which the person is no longer admitted
 * @param refusal only in a blank row: the name of the {@link Reason} for which this kiosk does not admit them
 * @param qualification the name of the required one that they lack, or of the one that ends at {@code validUntil}
 */
public record FeedUser(
        String id,
        String name,
        String role,
        List<String> groups,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> groupNames,
        boolean identityInDoubt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant validUntil,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String refusal,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String qualification)
        implements FeedRow {

    /**
     * The end date of a blank row. It has always passed, so a kiosk that does not know {@code refusal} refuses the
     * person too.
     */
    public static final Instant LONG_OVER = Instant.EPOCH;

    /** A row with no refusal and no qualification. */
    public FeedUser(
            String id,
            String name,
            String role,
            List<String> groups,
            @Nullable List<String> groupNames,
            boolean identityInDoubt,
            @Nullable Instant validUntil) {
        this(id, name, role, groups, groupNames, identityInDoubt, validUntil, null, null);
    }

    /** All that a kiosk learns of someone whom it does not admit. */
    public static FeedUser blank(String id, Reason refusal, @Nullable String qualification) {
        return new FeedUser(
                id, "", Role.EMPLOYEE.name(), List.of(), null, false, LONG_OVER, refusal.name(), qualification);
    }

    /** This row, ending with a required qualification. */
    public FeedUser endingWith(String name, Instant end) {
        return new FeedUser(id, this.name, role, groups, groupNames, identityInDoubt, end, null, name);
    }

    public Holder holder() {
        return new Holder(identityInDoubt ? "" : id, groups, validUntil);
    }

    /** One for each of {@link #groups}. */
    public List<String> namesOfGroups() {
        return groupNames == null ? groups : groupNames;
    }

    /** Why the kiosk does not admit them, if this row is blank. A cache from release 1.1.0 has kept only the row's end. */
    public Optional<Reason> blankBecause() {
        if (refusal == null && !LONG_OVER.equals(validUntil)) {
            return Optional.empty();
        }
        return Optional.of(
                Reason.NOT_QUALIFIED.name().equals(refusal) ? Reason.NOT_QUALIFIED : Reason.NOT_ALLOWED_HERE);
    }
}
