package dev.smartbox.hub.base.text;

import com.fasterxml.jackson.annotation.JsonValue;

/** A card's or an employee's number as its source wrote it. It is hidden whole from a reader who may not see numbers. */
public record WrittenNumber(@JsonValue String value) {
    public WrittenNumber masked() {
        return value.isEmpty() ? this : new WrittenNumber(TypedText.HIDDEN);
    }

    @Override
    public String toString() {
        return "WrittenNumber[hidden]";
    }
}
