package dev.smartbox.hub.people;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.stops.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A restore parts people who were merged since the backup, so a note about the survivor is written for each of them. */
public final class AliasNotes {
    private AliasNotes() {}

    /** Each of these notes, followed by its copies for those who were merged into its person. */
    public static List<Stop> withCopies(Tx tx, List<? extends Stop> stops) {
        List<String> ids = stops.stream()
                .filter(Stop.ForAliasesToo.class::isInstance)
                .map(stop -> ((Stop.ForAliasesToo) stop).personId())
                .toList();
        Map<String, List<String>> aliases = PersonStore.aliases(tx, ids);
        List<Stop> all = new ArrayList<>();
        for (Stop stop : stops) {
            all.add(stop);
            if (stop instanceof Stop.ForAliasesToo note) {
                aliases.getOrDefault(note.personId(), List.of()).forEach(alias -> all.add(note.about(alias)));
            }
        }
        return all;
    }
}
