package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.card.CardNumber;

/**
 * A person as a pull lists them, once their records have been judged.
 *
 * @param writtenNumber the number with its zeros and capitals
 */
public record Employee(CardNumber number, String writtenNumber, String name, boolean allowed) {
    @Override
    public String toString() {
        return "Employee[" + name + "]";
    }
}
