package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.smartbox.protocol.rule.Holder;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A person as a kiosk knows them. There is no e-mail address, since that holds the card number.
 *
 * @param name empty for a person with no name
 * @param role a {@link Role}'s name; text, so that an older kiosk can pass on a role that it does not know
 * @param validUntil the first instant at which the person is no longer admitted
 */
public record FeedUser(
        String id,
        String name,
        String role,
        List<String> groups,
        boolean identityInDoubt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant validUntil)
        implements FeedRow {
    /** Someone with no end date. */
    public FeedUser(String id, String name, String role, List<String> groups, boolean identityInDoubt) {
        this(id, name, role, groups, identityInDoubt, null);
    }

    public Holder holder() {
        return new Holder(id, groups, identityInDoubt, validUntil);
    }
}
