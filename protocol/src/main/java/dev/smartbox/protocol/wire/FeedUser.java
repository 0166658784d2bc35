package dev.smartbox.protocol.wire;

import dev.smartbox.protocol.rule.Holder;
import java.util.List;

/**
 * A person as a kiosk knows them. There is no e-mail address, since that holds the card number.
 *
 * @param name empty for a person with no name
 * @param role a {@link Role}'s name; text, so that an older kiosk can pass on a role that it does not know
 */
public record FeedUser(String id, String name, String role, List<String> groups, boolean identityInDoubt)
        implements FeedRow {

    public Holder holder() {
        return new Holder(id, groups, identityInDoubt);
    }
}
