package dev.smartbox.hub.people.feed;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.people.feed.RenewalStore.Renewal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The people whose rows some renewals have yet to reach. A renewed row has a newer version than any of them, so the feed
 * itself says how far the work has come.
 *
 * @param stopped those whom some kiosk must now refuse, or refuse sooner
 * @param upTo a row that has a later version by now needs nothing more
 */
public record DueRows(List<String> stopped, List<String> others, long upTo) {
    private static final int ROWS_PER_READ = 2000;

    /** It takes no lock, and holds a connection only for moments. */
    public static DueRows read(Database database, List<Renewal> renewals) {
        long upTo = renewals.stream().mapToLong(Renewal::upTo).max().orElse(0);
        DueRows due = new DueRows(new ArrayList<>(), new ArrayList<>(), upTo);
        long reached = 0;
        while (reached < upTo) {
            long since = reached;
            List<FeedEntry> rows = database.read(tx -> FeedStore.peopleAfter(tx, since, ROWS_PER_READ));
            rows.stream().filter(row -> row.version() <= upTo).forEach(row -> due.sort(row, renewals));
            reached = rows.size() < ROWS_PER_READ ? upTo : rows.getLast().version();
        }
        return due;
    }

    private void sort(FeedEntry row, List<Renewal> renewals) {
        PublishedPerson person = row.person();
        switch (renewals.stream()
                .filter(renewal -> row.version() <= renewal.upTo())
                .map(renewal -> renewal.change().on(person))
                .min(Comparator.naturalOrder())
                .orElse(ViewChange.Effect.NONE)) {
            case STOPS -> stopped.add(row.id());
            case OTHER -> others.add(row.id());
            case NONE -> {}
        }
    }

    public boolean isEmpty() {
        return stopped.isEmpty() && others.isEmpty();
    }
}
