package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a run's record.
 *
 * @param number absent for a group, and for a record that has none
 * @param formerName empty unless the name changed
 * @param problem what exactly was wrong, or what else there is to know
 * @param personId whom it is about; null for the holder of the number
 */
public record RunNote(
        ChangeKind kind,
        @Nullable CardNumber number,
        String name,
        String formerName,
        @Nullable Message problem,
        @Nullable String personId) {
    public RunNote(ChangeKind kind, @Nullable CardNumber number, String name, String formerName) {
        this(kind, number, name, formerName, null, null);
    }

    /** The groups come as {@link GroupKeys#label} names them. */
    public static RunNote moved(CardNumber number, String name, List<String> left, List<String> joined) {
        List<Message> sentences = new ArrayList<>();
        if (!left.isEmpty()) {
            sentences.add(Message.of("run.groups-left", left));
        }
        if (!joined.isEmpty()) {
            sentences.add(Message.of("run.groups-joined", joined));
        }
        return new RunNote(ChangeKind.MOVED, number, name, "", Message.sentences(sentences), null);
    }

    static RunNote problem(ChangeKind kind, String name, Message problem) {
        return new RunNote(kind, null, name, "", problem, null);
    }
}
