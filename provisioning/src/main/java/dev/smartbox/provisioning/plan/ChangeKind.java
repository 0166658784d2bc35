package dev.smartbox.provisioning.plan;

/** What a run does about one person or group, and why. */
public enum ChangeKind {
    ADDED(Tally.ADDED, "New in ErgoFlow."),
    ADDED_SWITCHED_OFF(Tally.ADDED, "New in ErgoFlow with allowLogin=0, so there is no card."),
    LINKED(Tally.ADDED, "Linked to the person who was added by hand with this employee number."),
    RENAMED(Tally.UPDATED, "The name changed."),
    REACTIVATED(Tally.UPDATED, "Listed with allowLogin=1 again."),
    RETURNED(Tally.UPDATED, "Listed again."),
    CARD_GIVEN(Tally.UPDATED, "The number is no longer someone else's extra card."),
    SWITCHED_OFF(Tally.DEACTIVATED, "ErgoFlow says allowLogin=0."),
    LINKED_SWITCHED_OFF(
            Tally.DEACTIVATED, "Linked to the person who was added by hand, and ErgoFlow says allowLogin=0."),
    LEFT(Tally.DEACTIVATED, "ErgoFlow no longer lists this person."),
    HELD(Tally.HELD, "Absent together with too many others; the card works until an admin approves."),
    BAD_NUMBER(Tally.SKIPPED, "The record has no usable number."),
    RECORDS_DISAGREE(Tally.SKIPPED, "Records with this number disagree; only an allowLogin=0 among them counts."),
    UNREADABLE_ALLOW_LOGIN(Tally.SKIPPED, "The record's allowLogin is missing or unreadable, so nothing changed."),
    CARD_TAKEN(Tally.SKIPPED, "The number is an extra card of another active person, who keeps it."),
    BAD_GROUP(Tally.GROUP_SKIPPED, "The group's number is missing, too long or not printable."),
    UNREADABLE_GROUP(Tally.GROUP_SKIPPED, "The group's members could not be read, so it keeps those it had.");

    /** The count of a run that an outcome adds to. */
    public enum Tally {
        ADDED,
        UPDATED,
        DEACTIVATED,
        HELD,
        SKIPPED,
        GROUP_SKIPPED
    }

    private final Tally tally;
    private final String reason;

    ChangeKind(Tally tally, String reason) {
        this.tally = tally;
        this.reason = reason;
    }

    public Tally tally() {
        return tally;
    }

    public String reason() {
        return reason;
    }
}
