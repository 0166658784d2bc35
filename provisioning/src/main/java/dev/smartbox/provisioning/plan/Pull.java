package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.text.Message;
import java.util.List;

/**
 * All that ErgoFlow lists. A pull is complete: a failed one is an exception and never gets this far.
 *
 * @param users may hold a person more than once, and records that disagree
 * @param groups holds each group number once
 * @param warnings messages for the admin, such as that the clock is off
 */
public record Pull(List<UserRecord> users, List<PulledGroup> groups, List<Message> warnings) {}
