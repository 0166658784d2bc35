package dev.smartbox.testbed.demo;

import static java.util.stream.Collectors.joining;

import dev.smartbox.simulator.SimulatedEmployee;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The cards that the demo suggests. The last employee's is the one that the tour revokes. */
record DemoCards(List<SimulatedEmployee> good, SimulatedEmployee revoked) {
    static final String UNKNOWN = "9999999";
    private static final int MOST_GOOD = 3;

    static DemoCards of(List<SimulatedEmployee> employees) {
        return new DemoCards(employees.subList(0, Math.min(MOST_GOOD, employees.size() - 1)), employees.getLast());
    }

    /** A line for each card: its number, the separator, and what it stands for. */
    String lines(String separator) {
        Map<String, String> labels = new LinkedHashMap<>();
        good.forEach(employee -> labels.put(employee.number(), employee.name()));
        labels.put(revoked.number(), "Karta wyłączona");
        labels.put(UNKNOWN, "Niczyja karta");
        return labels.entrySet().stream()
                .map(card -> card.getKey() + separator + card.getValue())
                .collect(joining("\n"));
    }
}
