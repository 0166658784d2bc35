package dev.smartbox.protocol.rule;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.smartbox.protocol.text.InvalidValue;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A kiosk's limits. A part that is null sets no limit; an empty list admits nobody. */
public record Rule(
        @Nullable Admit admit,
        @Nullable List<Hours> hours,
        @Nullable Integer maxOfflineHours) {
    public static final Rule OPEN = new Rule(null, null, null);

    public static final int MAX_NAMES = 1000;
    public static final int MAX_NAME_LENGTH = 200;
    public static final int MAX_HOURS = 50;
    public static final int MAX_OFFLINE_HOURS = 24 * 366;

    public Rule {
        if (hours != null) {
            hours = List.copyOf(hours);
            if (hours.size() > MAX_HOURS) {
                throw new InvalidValue("value.rule-hours", MAX_HOURS);
            }
        }
        if (maxOfflineHours != null && (maxOfflineHours < 1 || maxOfflineHours > MAX_OFFLINE_HOURS)) {
            throw new InvalidValue("value.rule-offline", MAX_OFFLINE_HOURS);
        }
    }

    /** A rule that admits everyone stays as it is. */
    public Rule withAdmit(UnaryOperator<Admit> change) {
        return admit == null ? this : new Rule(change.apply(admit), hours, maxOfflineHours);
    }

    /** Members of any of these ErgoFlow groups, and these people by user id. */
    public record Admit(List<String> groups, List<String> users) {
        /** A list that is left out names nobody. */
        @JsonCreator
        static Admit of(
                @JsonProperty("groups") @Nullable List<String> groups,
                @JsonProperty("users") @Nullable List<String> users) {
            return new Admit(groups == null ? List.of() : groups, users == null ? List.of() : users);
        }

        public Admit {
            groups = checked(groups);
            users = checked(users);
        }

        /** A 1.0.0 hub marks a card that may have changed hands; a right given by name then waits. */
        public boolean includes(Holder holder) {
            return holder.groups().stream().anyMatch(groups::contains)
                    || (!holder.identityInDoubt() && users.contains(holder.id()));
        }

        private static List<String> checked(List<String> names) {
            if (names.size() > MAX_NAMES || names.stream().anyMatch(name -> name.length() > MAX_NAME_LENGTH)) {
                throw new InvalidValue("value.rule-names", MAX_NAMES, MAX_NAME_LENGTH);
            }
            return List.copyOf(names);
        }
    }
}
