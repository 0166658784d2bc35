package dev.smartbox.hub.sync;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.smartbox.provisioning.plan.ChangeKind;
import dev.smartbox.provisioning.plan.RunNote;
import org.jspecify.annotations.Nullable;

/** What a run did about one person or group, and why. */
public record RunChange(@Nullable String userNumber, String name, ChangeKind change, String detail) {
    static RunChange of(RunNote note) {
        return new RunChange(
                note.number() == null ? null : note.number().value(), note.name(), note.outcome(), note.detail());
    }

    @JsonProperty
    public String reason() {
        if (detail.isEmpty()) {
            return change.reason();
        }
        return change.reason() + (detailIsFormerName() ? " Formerly: " + detail + "." : " " + detail);
    }

    public boolean detailIsFormerName() {
        return change != ChangeKind.BAD_NUMBER && change != ChangeKind.UNREADABLE_GROUP;
    }
}
