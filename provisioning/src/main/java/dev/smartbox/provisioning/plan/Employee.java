package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.card.CardNumber;
import java.util.List;

/**
 * A person as a pull lists them, once their records have been judged.
 *
 * @param writtenNumber the number with its zeros and capitals
 * @param upstreamId empty unless the profile names a field for it, and the record has one
 * @param spellings the other spellings of the number that the card matches
 */
public record Employee(
        CardNumber number,
        String writtenNumber,
        String name,
        boolean allowed,
        String upstreamId,
        List<CardNumber> spellings) {

    Employee withName(String stored) {
        return new Employee(number, writtenNumber, stored, allowed, upstreamId, spellings);
    }

    @Override
    public String toString() {
        return "Employee[" + name + "]";
    }
}
