package dev.smartbox.simulator;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What a healthy ErgoFlow answers. */
final class Api {
    private static final int DEFAULT_PER_PAGE = 20;
    private static final ObjectMapper JSON = new ObjectMapper();

    final Staff staff = new Staff();
    final Gate gate = new Gate();
    final Map<String, String> visitors = new ConcurrentHashMap<>();
    volatile Clock clock = Clock.systemUTC();
    volatile PagingStyle paging = PagingStyle.FROM_ONE;
    volatile int pageCap = 200;
    volatile String password = Simulator.PASSWORD;

    Answer answer(Incoming request) throws JsonProcessingException {
        ReceivedCall call = request.call();
        if (!Gate.isOnTime(request.query().getOrDefault("clientTime", ""), clock.instant())) {
            return Answer.error(409, "clientTimeIsntCorrect");
        }
        boolean needsToken = call.route() != ReceivedCall.Route.LOGIN && call.route() != ReceivedCall.Route.UNKNOWN;
        if (needsToken && !gate.admits(request.authorization())) {
            return Answer.error(401, "unauthorized");
        }
        return switch (call.route()) {
            case LOGIN -> logIn(JSON.readTree(request.body()));
            case USERS, GROUPS, MEMBERS -> page(request);
            case VISITORS -> takeVisitor(request);
            case UNKNOWN -> Answer.error(404, "notFound");
        };
    }

    private Answer logIn(JsonNode given) {
        boolean known = given.path("email").asText().equals(Simulator.EMAIL)
                && given.path("password").asText().equals(password);
        return known ? Answer.json(Map.of("token", gate.issueToken())) : Answer.error(401, "badCredentials");
    }

    private Answer page(Incoming request) {
        ReceivedCall call = request.call();
        String asked = request.query().get("perPage");
        int size = Math.min(asked == null ? DEFAULT_PER_PAGE : Integer.parseUnsignedInt(asked), pageCap);
        if (paging == PagingStyle.IGNORED) {
            return slice(call, 0, Integer.MAX_VALUE);
        }
        if (call.page() != 0) {
            int index = paging == PagingStyle.FROM_ZERO ? call.page() : call.page() - 1;
            return slice(call, Math.max(index, 0) * size, size);
        }
        return switch (paging) {
            case ZERO_REFUSED -> Answer.error(400, "badPage");
            case ZERO_CRASHES -> Answer.error(500, "internalError");
            case ZERO_EMPTY -> slice(call, 0, 0);
            default -> slice(call, 0, size);
        };
    }

    private Answer slice(ReceivedCall call, int skip, int limit) {
        return switch (call.route()) {
            case USERS -> Answer.records(staff.userRecords(skip, limit));
            case GROUPS -> Answer.records(staff.groupRecords(skip, limit));
            default ->
                staff.memberRecords(call.group(), skip, limit)
                        .map(Answer::records)
                        .orElseGet(() -> Answer.text(""));
        };
    }

    private Answer takeVisitor(Incoming request) throws JsonProcessingException {
        if (request.idempotencyKey().isEmpty() || !JSON.readTree(request.body()).hasNonNull("visitor")) {
            return Answer.error(400, "badVisitor");
        }
        visitors.putIfAbsent(request.idempotencyKey(), request.body());
        return Answer.json(Map.of("ok", true));
    }
}
