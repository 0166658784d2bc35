package dev.smartbox.hub.history.events;

import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code event_texts} table: about one row a person, where {@code events} has one a swipe. */
public final class EventTextStore {
    /** An event's columns as a {@link Text}. */
    static final String OF_EVENT = "user_id, search, granted, COALESCE(cause, reason, '') AS cause";

    /**
     * An event's {@code search} column and its outcome, and what finds such events in an index.
     *
     * @param cause the hub's, or else the kiosk's reason, or else empty
     */
    public record Text(@Nullable String userId, String search, boolean granted, String cause) {}

    private EventTextStore() {}

    /** Adds those that are not there yet. */
    public static void add(Tx tx, Collection<Text> texts) {
        Set<Text> fresh = new LinkedHashSet<>(texts);
        tx.each("SELECT * FROM event_texts WHERE user_id = ANY(?)", Text.class, fresh::remove, people(texts));
        if (fresh.stream().anyMatch(text -> text.userId() == null)) {
            tx.each("SELECT * FROM event_texts WHERE user_id IS NULL", Text.class, fresh::remove);
        }
        tx.insertAll("event_texts", fresh);
    }

    static void move(Tx tx, Map<String, String> survivors) {
        tx.updateValues("event_texts", "user_id", survivors);
    }

    /** For people who have lost or gained some events. */
    public static void renew(Tx tx, List<String> userIds) {
        tx.update("DELETE FROM event_texts WHERE user_id = ANY(?)", userIds);
        tx.update(
                "INSERT INTO event_texts SELECT DISTINCT " + OF_EVENT + " FROM events WHERE user_id = ANY(?)", userIds);
    }

    /** Deletes those of the texts that no event has any more, since they hold names. */
    static void dropUnused(Tx tx, Collection<Text> texts) {
        List<String> searches = texts.stream().map(Text::search).distinct().toList();
        tx.update("""
                DELETE FROM event_texts t WHERE user_id = ANY(?) AND search = ANY(?)
                AND NOT EXISTS (SELECT 1 FROM events e WHERE e.user_id = t.user_id AND e.search = t.search)""", people(texts), searches);
        tx.update("""
                DELETE FROM event_texts t WHERE user_id IS NULL AND search = ANY(?)
                AND NOT EXISTS (SELECT 1 FROM events e WHERE e.user_id IS NULL
                    AND CASE WHEN COALESCE(e.cause, e.reason, '') = t.cause THEN e.search = t.search END)""", searches);
    }

    /** The texts that hold every word, or nothing if there are {@code tooMany}. */
    static Optional<List<Text>> matching(Tx tx, EventSearch search, @Nullable Boolean granted, int tooMany) {
        List<Text> texts = search.amongTexts(new Select("*", "event_texts").whereGiven("granted = ?", granted))
                .some(tx, tooMany, Text.class);
        return texts.size() < tooMany ? Optional.of(texts) : Optional.empty();
    }

    static List<String> people(Collection<Text> texts) {
        return texts.stream()
                .map(Text::userId)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
