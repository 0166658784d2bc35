package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.card.CardNumber;
import org.jspecify.annotations.Nullable;

/**
 * One line of a run's record.
 *
 * @param number absent for a group, and for a record that has none
 * @param detail the former name, or what exactly was wrong; may be empty
 */
public record RunNote(ChangeKind outcome, @Nullable CardNumber number, String name, String detail) {}
