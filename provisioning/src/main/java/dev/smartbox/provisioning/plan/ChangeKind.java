package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.text.Message;

/** What a run does about one person or group, and why. */
public enum ChangeKind {
    ADDED(Tally.ADDED),
    ADDED_SWITCHED_OFF(Tally.ADDED),
    LINKED(Tally.ADDED),
    JOINED(Tally.ADDED),
    NEW_HOLDER(Tally.ADDED),
    RENAMED(Tally.UPDATED),
    NUMBER_RETURNED(Tally.UPDATED),
    NUMBER_ADDED(Tally.UPDATED),
    IDENTIFIED(Tally.UPDATED),
    REACTIVATED(Tally.UPDATED),
    RETURNED(Tally.UPDATED),
    CARD_GIVEN(Tally.UPDATED),
    RESPELLED(Tally.UPDATED),
    CARD_ADDED(Tally.UPDATED),
    CARD_REPLACED(Tally.UPDATED),
    DATES_CHANGED(Tally.UPDATED),
    RENUMBERED(Tally.UPDATED),
    MOVED(Tally.MOVED),
    SWITCHED_OFF(Tally.DEACTIVATED),
    LINKED_SWITCHED_OFF(Tally.DEACTIVATED),
    LEFT(Tally.DEACTIVATED),
    NUMBER_LOST(Tally.DEACTIVATED),
    HELD(Tally.HELD),
    CHANGE_HELD(Tally.HELD),
    GROUP_HELD(Tally.GROUP_HELD),
    BAD_NUMBER(Tally.SKIPPED),
    BAD_ROW(Tally.SKIPPED),
    RECORDS_DISAGREE(Tally.SKIPPED),
    UNREADABLE_ALLOW_LOGIN(Tally.SKIPPED),
    CARD_TAKEN(Tally.SKIPPED),
    SPELLINGS_CLASH(Tally.SKIPPED),
    SPELLING_TAKEN(Tally.SKIPPED),
    BAD_GROUP(Tally.GROUP_SKIPPED),
    GROUP_REFUSED(Tally.GROUP_SKIPPED),
    UNREADABLE_GROUP(Tally.GROUP_SKIPPED);

    /** The count of a run that an outcome adds to. */
    public enum Tally {
        ADDED,
        UPDATED,
        MOVED,
        DEACTIVATED,
        HELD,
        GROUP_HELD,
        SKIPPED,
        GROUP_SKIPPED
    }

    private final Tally tally;

    ChangeKind(Tally tally) {
        this.tally = tally;
    }

    public Tally tally() {
        return tally;
    }

    /** Some kinds have one text for ErgoFlow and another for lists and directories. */
    public Message reason(boolean inErgoFlow) {
        boolean ownWords = switch (this) {
            case ADDED, LINKED, LINKED_SWITCHED_OFF, REACTIVATED, SWITCHED_OFF, LEFT, CARD_GIVEN, CARD_TAKEN -> true;
            default -> false;
        };
        return Message.of((ownWords && !inErgoFlow ? "row-outcome." : "outcome.") + this);
    }
}
