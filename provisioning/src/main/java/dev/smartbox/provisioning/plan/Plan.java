package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that a run will do. */
public record Plan(People people, Groups groups, List<Message> warnings) {
    /**
     * The part about people.
     *
     * @param leavers deactivated by absence
     * @param held all whom the guard holds after this run, old holds included
     * @param vanished listed by the last pull and not by this one
     * @param reappeared in the mirror, not listed by the last pull, and listed by this one
     * @param total the people listed, and each record that has no usable number
     */
    public record People(
            List<PersonUpdate> updates,
            Set<CardNumber> leavers,
            Set<CardNumber> held,
            Set<CardNumber> vanished,
            Set<CardNumber> reappeared,
            List<RunNote> skips,
            int total) {}

    /**
     * The part about groups.
     *
     * @param holds one for each group that has a hold before or after this run
     * @param moves a note for each active person whose groups change
     * @param listed the keys of the groups that the pull lists
     * @param read those of them whose members could be read
     */
    public record Groups(
            List<GroupChange> changes,
            List<GroupHold> holds,
            Map<CardNumber, RunNote> moves,
            Set<String> listed,
            Set<String> read,
            List<RunNote> skips,
            int total) {}
}
