package dev.smartbox.testbed.bench;

import java.util.Locale;
import java.util.stream.Stream;

/** What the benchmark {@code jobs} times, in the order of the work. */
enum TimedJob {
    FIRST_SYNC("A first sync at cost 4"),
    KIOSKS("Enroll the kiosks, and move them to groups"),
    RESYNC("A sync with no change"),
    PREVIEW("A preview of a sync"),
    REGROUP("A sync in which everyone changes group", 5),
    HELD_GROUPS("Approve held groups", 5),
    IMPORT("Import people, hashes apart", 3),
    GROUP_RENAME("Rename the group of those people, until a kiosk has every row"),
    GROUP_DELETE("Delete that group"),
    LIST("Upload a new list, hashes apart"),
    LIST_CHANGE("Upload it with other dates"),
    SHEET("Import a sheet of qualifications"),
    REQUIRES("Require that qualification, until a kiosk has every row"),
    RULE("Change whom a rule admits, until a kiosk has every row"),
    MOVE("Move all kiosks to one group, until a kiosk has every row"),
    WITHDRAWAL("Delete that qualification"),
    LOAD("Ten new kiosks fetch the whole feed"),
    EVENTS("Store the events", 3),
    NEW_HOLDERS("A sync in which 1,000 cards have a new holder"),
    QUESTIONS("Answer 1,000 questions", 20),
    LEAVERS("A sync that holds a third of the staff"),
    HOLD("Approve that hold", 3),
    EXPORT("Export one person"),
    ERASE("Erase one person"),
    CSV("Download people, kiosks, events, the audit list and an access report"),
    PAGES("Open the panel's lists"),
    JOIN("Kiosks ask to join, and are accepted together"),
    GROUP_REPLACE("Replace a group in every kiosk's own rule, until a kiosk has every row"),
    RECORDS("Store applications' records, and download them"),
    LIST_WAITING("Upload a list that waits, until it has been applied"),
    PANEL("In the panel: import, upload a list, approve all that is held, and answer all questions"),
    DATES_END("A list's people reach their end at one moment, until a kiosk has every row"),
    LIST_DELETE("Delete that list"),
    BACKUP("A backup while the hub runs"),
    RESTORE("Restore that backup"),
    NOTES("A kiosk hands back the blocks since that backup, until the hub has synced"),
    RETENTION("Delete old events, records and rows of the audit list"),
    UPGRADE("Upgrade from 1.0.0", 3);

    private final String title;
    private final int timesFaster;

    TimedJob(String title) {
        this(title, 0);
    }

    TimedJob(String title, int timesFaster) {
        this.title = title;
        this.timesFaster = timesFaster;
    }

    String title() {
        return title;
    }

    /** Whether it has a target beside the previous release. */
    boolean isCompared() {
        return timesFaster > 0;
    }

    int timesFaster() {
        return timesFaster;
    }

    /** How many times its cost may grow at ten times the size. */
    int mostGrowth() {
        return this == ERASE ? 2 : 12;
    }

    /** This job, and those that make its data. */
    Stream<TimedJob> withEarlier() {
        Stream<TimedJob> earlier = switch (this) {
            case FIRST_SYNC, UPGRADE -> Stream.of();
            case KIOSKS, JOIN, RESYNC, PREVIEW, REGROUP, IMPORT, LIST, SHEET, NEW_HOLDERS, LEAVERS ->
                Stream.of(FIRST_SYNC);
            case HELD_GROUPS -> Stream.of(REGROUP);
            case GROUP_RENAME, GROUP_DELETE -> Stream.of(IMPORT);
            case LIST_CHANGE, LIST_WAITING, DATES_END -> Stream.of(LIST);
            case LIST_DELETE -> Stream.of(DATES_END);
            case PANEL -> Stream.of(IMPORT, LIST);
            case REQUIRES -> Stream.of(SHEET, KIOSKS);
            case WITHDRAWAL -> Stream.of(SHEET);
            case RULE, MOVE, LOAD, EVENTS, GROUP_REPLACE, RECORDS -> Stream.of(KIOSKS);
            case QUESTIONS -> Stream.of(EVENTS, NEW_HOLDERS);
            case HOLD -> Stream.of(LEAVERS);
            case EXPORT, ERASE -> Stream.of(EVENTS, HOLD);
            case CSV, PAGES, BACKUP -> Stream.of(EVENTS);
            case RESTORE -> Stream.of(BACKUP);
            case NOTES -> Stream.of(RESTORE);
            case RETENTION -> Stream.of(RECORDS);
        };
        return Stream.concat(Stream.of(this), earlier.flatMap(TimedJob::withEarlier));
    }

    /** As the command takes it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
