package dev.smartbox.testbed.bench;

import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.program.Failure;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import java.util.List;
import java.util.Map;

/**
 * Something that an admin asks a hub for.
 *
 * @param path with placeholders in braces, for what differs from site to site
 */
record View(String title, String path) {
    private static final String ERGOFLOW = "/integrations/ergoflow";

    static final View OVERVIEW = new View("Overview", Urls.HOME);

    static final List<View> ALL = List.of(
            OVERVIEW,
            new View("People", Urls.USERS),
            new View("People, page 100", Urls.USERS + "?page=100"),
            new View("People, last page", Urls.USERS + "?page={lastPage}"),
            new View("One person", Urls.USERS + "/{user}"),
            new View("A person's diagnosis", Urls.DIAGNOSIS + "?userId={user}"),
            new View("Kiosks", Urls.KIOSKS),
            new View("One kiosk", Urls.KIOSKS + "/{kiosk}"),
            new View("Its rule", Urls.KIOSKS + "/{kiosk}/rule"),
            new View("ErgoFlow", Urls.ERGOFLOW),
            new View("ErgoFlow's people", Urls.MIRROR_USERS),
            new View("Groups", Urls.MIRROR_GROUPS),
            new View("A group of half the staff", Urls.members("magazyn")),
            new View("A run that changed everyone", Urls.HISTORY + "/{run}"),
            new View("Events", Urls.EVENTS),
            new View("Events, page 100", Urls.EVENTS + "?page=100"),
            new View("Events of a person", Urls.EVENTS + "?userId={user}"),
            new View("Events of a kiosk", Urls.EVENTS + "?machineId={kiosk}"),
            new View("Events of a day", Urls.EVENTS + "?from={day}&to={day}"),
            new View("Refusals at a kiosk", Urls.EVENTS + "?granted=false&machineId={kiosk}"),
            new View("API: people", "/users"),
            new View("API: events", "/events"),
            new View("API: people, a rare word", "/users?search={rare}"),
            new View("API: people, a common word", "/users?search=testowy"),
            new View("API: people, an absent word", "/users?search=nobody"),
            new View("API: ErgoFlow's people, a rare word", ERGOFLOW + "/users?search={rare}"),
            new View("API: that group, a rare word", ERGOFLOW + "/groups/magazyn/members?search={rare}"),
            new View("API: that run, a rare word", ERGOFLOW + "/sync-history/{run}/changes?search={rare}"),
            new View("API: events, a rare word", "/events?search={rare}"),
            new View("API: events, \"123\"", "/events?search=123"),
            new View("API: events, \"12\"", "/events?search=12"),
            new View("API: events, a common word", "/events?search=testowy"),
            new View("API: events, an absent word", "/events?search=nobody"),
            new View("API: events of a kiosk, a common word", "/events?machineId={kiosk}&search=testowy"));

    boolean isSearch() {
        return path.contains("search=");
    }

    View with(Map<String, String> values) {
        String filled = path;
        for (Map.Entry<String, String> value : values.entrySet()) {
            filled = filled.replace("{" + value.getKey() + "}", value.getValue());
        }
        return new View(title, filled);
    }

    void fetch(HubClient admin) {
        HttpReply reply = path.startsWith(Urls.HOME) ? admin.page(path) : admin.get(path);
        if (reply.status() != 200) {
            throw new Failure("The hub answered " + path + " with " + reply.status() + ".");
        }
    }
}
