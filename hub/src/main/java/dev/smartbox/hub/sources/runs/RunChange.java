package dev.smartbox.hub.sources.runs;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.text.TypedMessage;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.text.WrittenNumber;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.ChangeKind;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RunNote;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run did about one person or group, and why. */
public record RunChange(
        @Nullable WrittenNumber userNumber,
        TypedText name,
        ChangeKind change,
        @JsonIgnore TypedText formerName,
        @JsonIgnore @Nullable TypedMessage problem,
        @JsonIgnore boolean inErgoFlow) {

    /** {@code written} is the record's number as its source wrote it, if that is known. */
    public static RunChange of(RunNote note, @Nullable String written) {
        Optional<RecordKey> key = Optional.ofNullable(note.key());
        Message problem = note.problem();
        return new RunChange(
                key.flatMap(own -> own.shownNumber(written))
                        .map(WrittenNumber::new)
                        .orElse(null),
                new TypedText(note.name()),
                note.kind(),
                new TypedText(note.formerName()),
                TypedMessage.orNull(
                        problem == null || note.row() == 0 ? problem : Message.of("row.numbered", note.row(), problem)),
                key.filter(RecordKey::ofErgoFlow).isPresent());
    }

    /** The first sentence of the reason. */
    public Message cause() {
        return change.reason(inErgoFlow);
    }

    /** The former name, or what exactly was wrong. */
    @JsonProperty
    public Message detail() {
        return problem == null ? Message.verbatim(formerName.value()) : problem.message();
    }

    @JsonProperty
    public Message reason() {
        Message more = problemOr("run.formerly-sentence");
        return Message.sentences(
                Stream.concat(Stream.of(cause()), Stream.ofNullable(more)).toList());
    }

    /** What a page shows under the reason. */
    public @Nullable Message remark() {
        return problemOr("run.formerly");
    }

    private @Nullable Message problemOr(String formerly) {
        if (problem != null) {
            return problem.message();
        }
        return formerName.isEmpty() ? null : Message.of(formerly, formerName);
    }

    /** Empty for a group. */
    public String number() {
        return userNumber == null ? "" : userNumber.value();
    }

    /** All that a page shows of it, to search in. */
    public String words() {
        return Select.searchable(
                name.value(),
                number(),
                change.name(),
                Select.searchable(reason()),
                Select.searchable(Message.of("tally." + change.tally())));
    }
}
