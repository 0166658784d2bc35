package dev.smartbox.testbed.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.smartbox.program.Failure;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import java.net.URLEncoder;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the panel as an admin's browser has it. */
record OpenPage(HubClient admin, String path, String html) {
    static OpenPage at(HubClient admin, String path) {
        HttpReply reply = admin.page(path);
        if (reply.status() != 200) {
            throw new Failure("The hub answered " + path + " with " + reply.status() + ".");
        }
        return new OpenPage(admin, path, reply.text());
    }

    /** The different values of the page's fields and buttons with this name. */
    List<String> values(String field) {
        return Pattern.compile("name=\"" + field + "\" value=\"([^\"]*)\"")
                .matcher(html)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
    }

    /** Sends a form with the values that the page has for this field, and opens the page that follows. */
    OpenPage press(String action, String field) {
        return send(action, field, values(field));
    }

    OpenPage send(String action, String field, List<String> values) {
        String fields = Stream.concat(
                        Stream.of("do=" + action, "csrf=" + values("csrf").getFirst()),
                        values.stream().map(value -> field + "=" + URLEncoder.encode(value, UTF_8)))
                .collect(joining("&"));
        HttpReply reply = admin.submit(path, fields);
        return at(
                admin,
                reply.headers()
                        .firstValue("Location")
                        .orElseThrow(() -> new Failure(
                                "The hub answered '" + action + "' on " + path + " with " + reply.status() + ".")));
    }
}
