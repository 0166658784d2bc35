package dev.smartbox.provisioning.ergoflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request, short of its token and its {@code clientTime}.
 *
 * @param json the body of a POST; null for a GET
 * @param tries how often to send it while it fails in a way that may pass
 */
record ErgoFlowRequest(
        Subject subject,
        String path,
        Map<String, String> query,
        Map<String, String> headers,
        @Nullable String json,
        int tries) {
    static final int USUAL_TRIES = 5;

    /** What a request is for, to name in a failure. */
    enum Subject {
        SIGN_IN,
        PEOPLE,
        GROUPS,
        MEMBERS,
        VISITOR
    }

    static ErgoFlowRequest get(Subject subject, String path) {
        return new ErgoFlowRequest(subject, path, Map.of(), Map.of(), null, USUAL_TRIES);
    }

    static ErgoFlowRequest post(Subject subject, String path, Object body) {
        return new ErgoFlowRequest(subject, path, Map.of(), Map.of(), Json.write(body), USUAL_TRIES);
    }

    /** Text as one path segment: encoded twice, because ErgoFlow's proxy and then ErgoFlow each decode the path. */
    static String segment(String text) {
        String once = encoded(text);
        boolean meansAFolder = once.equals(".") || once.equals("..");
        return encoded(meansAFolder ? once.replace(".", "%2E") : once);
    }

    ErgoFlowRequest withParameter(String name, Object value) {
        return new ErgoFlowRequest(subject, path, with(query, name, value.toString()), headers, json, tries);
    }

    ErgoFlowRequest withHeader(String name, String value) {
        return new ErgoFlowRequest(subject, path, query, with(headers, name, value), json, tries);
    }

    ErgoFlowRequest withoutRetries() {
        return new ErgoFlowRequest(subject, path, query, headers, json, 1);
    }

    String pathAndQuery() {
        return query.entrySet().stream()
                .map(parameter -> encoded(parameter.getKey()) + "=" + encoded(parameter.getValue()))
                .collect(joining("&", path + "?", ""));
    }

    /** A failure of this request, whose reason follows words such as "Could not read the list of people: ". */
    ErgoFlowFailure failure(Message reason) {
        return new ErgoFlowFailure(sentence(reason));
    }

    ErgoFlowFailure failure(Message reason, int status) {
        return new ErgoFlowFailure(sentence(reason), status);
    }

    private Message sentence(Message reason) {
        return Message.of("request." + subject, reason);
    }

    /** URLEncoder writes a space as '+', which in a path is a plus sign. */
    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static Map<String, String> with(Map<String, String> map, String key, String value) {
        Map<String, String> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return copy;
    }

    @Override
    public String toString() {
        return "Request[" + subject + "]";
    }
}
