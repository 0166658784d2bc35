package dev.smartbox.hub.server;

import dev.smartbox.program.Failure;
import java.util.Map;
import java.util.Optional;

/** The process's environment variables. An empty one counts as unset, and a bad one is a {@link Failure} that names it. */
record Environment(Map<String, String> variables) {
    Optional<String> text(String name) {
        return Optional.ofNullable(variables.get(name)).filter(value -> !value.isBlank());
    }

    int number(String name, int least, int most, int otherwise) {
        String complaint = name + " takes a whole number from " + least + " to " + most + ".";
        try {
            int value = text(name).map(String::strip).map(Integer::parseInt).orElse(otherwise);
            if (value < least || value > most) {
                throw new Failure(complaint);
            }
            return value;
        } catch (NumberFormatException e) {
            throw new Failure(complaint, e);
        }
    }

    @Override
    public String toString() {
        return "Environment[hidden]";
    }
}
