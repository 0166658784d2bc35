package dev.smartbox.kiosk.cache;

import static java.util.stream.Collectors.toMap;

import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.FeedRow;
import dev.smartbox.protocol.wire.FeedUser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the hub said while the disk could not take it. It counts from memory, so a full disk keeps no card alive. */
record Unsaved(Terms terms, Set<String> removed, Map<String, FeedUser> users, Map<String, FeedCredential> credentials) {
    static Unsaved of(FeedPage page) {
        return new Unsaved(Terms.of(page), Set.copyOf(page.removed()), byId(page.users()), byId(page.credentials()));
    }

    private static <R extends FeedRow> Map<String, R> byId(List<R> rows) {
        return rows.stream().collect(toMap(FeedRow::id, row -> row, (first, second) -> second));
    }

    Optional<Match> match(CredentialHash hash, Rows saved) {
        return credentials.values().stream()
                .filter(credential -> credential.valueHash().equals(hash))
                .findFirst()
                .or(() -> saved.credential(hash)
                        .filter(old -> !removed.contains(old.id()) && !credentials.containsKey(old.id())))
                .flatMap(credential -> user(credential.userId(), saved).map(user -> new Match(credential, user)));
    }

    private Optional<FeedUser> user(String id, Rows saved) {
        return removed.contains(id)
                ? Optional.empty()
                : Optional.ofNullable(users.get(id)).or(() -> saved.user(id));
    }
}
