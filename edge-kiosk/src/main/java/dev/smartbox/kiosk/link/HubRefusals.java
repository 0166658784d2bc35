package dev.smartbox.kiosk.link;

import dev.smartbox.program.Terminal;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.BadJson;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.Problem;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Explains an error reply. A hub sends a code and an English sentence, and the kiosk translates by the code. */
final class HubRefusals {
    private static final int MAX_MESSAGE = 200;
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

    /** The reply has no arguments, but the only argument of these refusals is the number in their sentence. */
    private static final Set<String> WITH_ONE_NUMBER = Set.of("too_many_attempts", "too_many_events", "too_large");

    private HubRefusals() {}

    static HubFailure of(int status, byte[] body) {
        Problem problem;
        try {
            problem = Json.read(body, Problem.class);
        } catch (BadJson notFromAHub) {
            return status / 100 == 3 ? HubFailure.because("link.redirect") : HubFailure.notAHub(status);
        }
        if (status == 410 && problem.siteId() != null) {
            return HubFailure.gone(problem.siteId());
        }
        return HubFailure.refused(status, sentence(problem));
    }

    private static Message sentence(Problem problem) {
        String code = "refusal." + problem.error();
        String template = Language.EN.catalogue().get(code);
        if (template == null) {
            // A newer hub has codes that this kiosk does not know.
            String text = problem.message();
            return Message.verbatim(Terminal.printable(text.substring(0, Math.min(MAX_MESSAGE, text.length()))));
        }

        if (!template.contains("{")) {
            return Message.of(code);
        }
        return NUMBER.matcher(problem.message())
                .results()
                .map(MatchResult::group)
                .findFirst()
                .filter(number -> WITH_ONE_NUMBER.contains(problem.error()))
                .map(number -> Message.of(code, number))
                .orElseGet(() -> Message.of("link.refusal-code", problem.error()));
    }
}
