package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that a run will do. */
public record Plan(People people, Groups groups, Waiting waiting, List<Message> warnings) {
    /**
     * The rows that wait after this run.
     *
     * @param kept the records whose stored rows go on waiting. All other stored rows are dropped
     */
    public record Waiting(List<WaitingRow> rows, Set<RecordKey> kept) {}

    /**
     * The part about people.
     *
     * @param leavers deactivated by absence
     * @param held all whom the guard holds after this run, old holds included
     * @param replaced those of them that are listed for another person or card, and are not absent
     * @param vanished listed by the last pull and not by this one
     * @param reappeared in the mirror, not listed by the last pull, and listed by this one
     * @param total the people listed, and each record that has no usable number
     */
    public record People(
            List<PersonUpdate> updates,
            Set<RecordKey> leavers,
            Set<RecordKey> held,
            Set<RecordKey> replaced,
            Set<RecordKey> vanished,
            Set<RecordKey> reappeared,
            List<RunNote> skips,
            int total) {}

    /**
     * The part about groups.
     *
     * @param holds one for each group that has a hold before or after this run
     * @param fullyHeld the keys of the groups that are not half held any more, once these holds are written
     * @param moves a note for each active person whose groups change
     * @param listed the keys of the groups that the pull lists
     * @param read those of them whose members could be read
     */
    public record Groups(
            List<GroupChange> changes,
            List<GroupHold> holds,
            Set<String> fullyHeld,
            Map<RecordKey, RunNote> moves,
            Set<String> listed,
            Set<String> read,
            List<RunNote> skips,
            int total) {}
}
