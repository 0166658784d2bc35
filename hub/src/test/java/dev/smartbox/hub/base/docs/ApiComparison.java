package dev.smartbox.hub.base.docs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds what would break a client that was written for a released OpenAPI document. Additions break nothing. */
final class ApiComparison {
    private enum Direction {
        REQUEST,
        RESPONSE
    }

    private final JsonNode released;
    private final JsonNode current;
    private final List<String> breaks = new ArrayList<>();

    /** The released schemas that are being compared, so that one that contains itself is read once. */
    private final Set<JsonNode> enclosing = new HashSet<>();

    private ApiComparison(JsonNode released, JsonNode current) {
        this.released = released;
        this.current = current;
    }

    /** One line for each break, such as "GET /users 200.items[].name: gone". */
    static List<String> breaks(JsonNode released, JsonNode current) {
        ApiComparison comparison = new ApiComparison(released, current);
        released.required("paths").forEachEntry(comparison::path);
        return comparison.breaks;
    }

    private void path(String path, JsonNode oldItem) {
        JsonNode item = current.path("paths").path(path);
        oldItem.forEachEntry((method, old) -> {
            String where = method.toUpperCase(Locale.ROOT) + " " + path;
            if (old.has("responses") && isPresent(where, item.path(method))) {
                JsonNode now = item.get(method);
                security(where, old, now);
                parameters(where, parametersOf(released, oldItem, old), parametersOf(current, item, now));
                request(
                        where + " request",
                        resolve(released, old.path("requestBody")),
                        resolve(current, now.path("requestBody")));
                old.get("responses")
                        .forEachEntry((status, response) -> response(
                                where + " " + status,
                                resolve(released, response),
                                resolve(current, now.path("responses").path(status))));
            }
        });
    }

    private void security(String where, JsonNode old, JsonNode now) {
        List<JsonNode> before = securityOf(released, old);
        List<JsonNode> after = securityOf(current, now);
        failIf(before.isEmpty() != after.isEmpty() || !after.containsAll(before), where, "takes other credentials");
    }

    private void parameters(String operation, Map<String, JsonNode> before, Map<String, JsonNode> after) {
        before.forEach((name, old) -> {
            String where = operation + " " + name;
            failIf(!after.containsKey(name), where, "gone");
            if (after.containsKey(name)) {
                schema(
                        where,
                        Direction.REQUEST,
                        old.path("schema"),
                        after.get(name).path("schema"));
            }
        });
        after.forEach((name, now) -> failIf(
                isRequired(now) && !(before.containsKey(name) && isRequired(before.get(name))),
                operation + " " + name,
                "newly required"));
    }

    private void request(String where, JsonNode old, JsonNode now) {
        failIf(isRequired(now) && !isRequired(old), where, "newly required");
        content(where, Direction.REQUEST, old, now);
    }

    private void response(String where, JsonNode old, JsonNode now) {
        if (isPresent(where, now)) {
            content(where, Direction.RESPONSE, old, now);
        }
    }

    private void content(String where, Direction direction, JsonNode old, JsonNode now) {
        old.path("content").forEachEntry((mediaType, body) -> {
            JsonNode today = now.path("content").path(mediaType);
            if (isPresent(where + " " + mediaType, today)) {
                schema(where, direction, body.path("schema"), today.path("schema"));
            }
        });
    }

    private void schema(String where, Direction direction, JsonNode oldSchema, JsonNode newSchema) {
        if (oldSchema.isMissingNode() || !isPresent(where, newSchema) || !enclosing.add(oldSchema)) {
            return;
        }
        JsonNode old = flatten(released, oldSchema);
        JsonNode now = flatten(current, newSchema);
        // A field that a PATCH leaves out keeps its value, so its default has no effect.
        boolean isChange = where.matches("PATCH \\S+ request.*");
        for (String keyword : isChange ? List.of("type", "format") : List.of("type", "format", "default")) {
            failIf(old.has(keyword) && !old.get(keyword).equals(now.get(keyword)), where, keyword + " changed");
        }
        if (now.has("enum")) {
            missingFrom(now, "enum", old).forEach(value -> breaks.add(where + ": value " + value + " gone"));
        }
        switch (direction) {
            case REQUEST -> acceptsAsMuch(where, old, now);
            case RESPONSE -> promisesAsMuch(where, old, now);
        }

        old.path("properties")
                .forEachEntry((name, field) -> schema(
                        where + "." + name,
                        direction,
                        field,
                        now.path("properties").path(name)));
        schema(where + "[]", direction, old.path("items"), now.path("items"));
        schema(where + ".*", direction, old.path("additionalProperties"), now.path("additionalProperties"));
        enclosing.remove(oldSchema);
    }

    private void acceptsAsMuch(String where, JsonNode old, JsonNode now) {
        missingFrom(old, "required", now).forEach(name -> breaks.add(where + "." + name + ": newly required"));
        failIf(isNullable(old) && !isNullable(now), where, "no longer nullable");
        for (String keyword : List.of("enum", "pattern")) {
            failIf(now.has(keyword) && !old.has(keyword), where, keyword + " added");
        }
        for (String upper : List.of("maximum", "maxLength", "maxItems")) {
            failIf(
                    limit(now, upper, Double.MAX_VALUE) < limit(old, upper, Double.MAX_VALUE),
                    where,
                    upper + " lowered");
        }
        for (String lower : List.of("minimum", "minLength", "minItems")) {
            failIf(
                    limit(now, lower, -Double.MAX_VALUE) > limit(old, lower, -Double.MAX_VALUE),
                    where,
                    lower + " raised");
        }
    }

    private void promisesAsMuch(String where, JsonNode old, JsonNode now) {
        missingFrom(now, "required", old).forEach(name -> breaks.add(where + "." + name + ": no longer required"));
        failIf(isNullable(now) && !isNullable(old), where, "newly nullable");
        failIf(old.has("enum") && !now.has("enum"), where, "enum gone");
    }

    private boolean isPresent(String where, JsonNode now) {
        failIf(now.isMissingNode(), where, "gone");
        return !now.isMissingNode();
    }

    private void failIf(boolean broken, String where, String how) {
        if (broken) {
            breaks.add(where + ": " + how);
        }
    }

    /** The items that the other schema lists under the keyword, and this one does not. */
    private static List<String> missingFrom(JsonNode schema, String keyword, JsonNode other) {
        List<JsonNode> listed = schema.path(keyword).valueStream().toList();
        return other.path(keyword)
                .valueStream()
                .filter(item -> !listed.contains(item))
                .map(JsonNode::asText)
                .toList();
    }

    private static double limit(JsonNode schema, String keyword, double ifNone) {
        return schema.path(keyword).asDouble(ifNone);
    }

    private static boolean isRequired(JsonNode parameterOrBody) {
        return parameterOrBody.path("required").asBoolean();
    }

    private static boolean isNullable(JsonNode schema) {
        return schema.path("nullable").asBoolean();
    }

    private static List<JsonNode> securityOf(JsonNode document, JsonNode operation) {
        return (operation.has("security") ? operation : document)
                .path("security")
                .valueStream()
                .toList();
    }

    /** By place and name, such as "query page". */
    private static Map<String, JsonNode> parametersOf(JsonNode document, JsonNode pathItem, JsonNode operation) {
        Map<String, JsonNode> parameters = new TreeMap<>();
        Stream.of(pathItem, operation)
                .flatMap(owner -> owner.path("parameters").valueStream())
                .map(written -> resolve(document, written))
                .forEach(each -> parameters.put(
                        each.path("in").asText() + " " + each.path("name").asText(), each));
        return parameters;
    }

    private static JsonNode resolve(JsonNode document, JsonNode written) {
        return written.has("$ref")
                ? resolve(document, document.at(written.get("$ref").asText().substring(1)))
                : written;
    }

    /** The schema with its reference followed and its {@code allOf} merged. */
    private static ObjectNode flatten(JsonNode document, JsonNode written) {
        JsonNode schema = resolve(document, written);
        if (schema.has("oneOf")) {
            // The first form is the released one. A client gets another only by sending a new parameter.
            return flatten(document, schema.get("oneOf").get(0));
        }
        ObjectNode flat = JsonNodeFactory.instance.objectNode();
        Stream.concat(schema.path("allOf").valueStream().map(part -> flatten(document, part)), Stream.of(schema))
                .forEach(part -> part.forEachEntry((keyword, value) -> {
                    switch (keyword) {
                        case "properties" -> flat.withObjectProperty(keyword).setAll((ObjectNode) value);
                        case "required" -> flat.withArrayProperty(keyword).addAll((ArrayNode) value);
                        default -> flat.set(keyword, value);
                    }
                }));
        return flat;
    }
}
