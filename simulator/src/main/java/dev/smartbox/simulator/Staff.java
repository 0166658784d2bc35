package dev.smartbox.simulator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The people and groups of the simulated ErgoFlow. Any thread may change them, also during a pull. */
public final class Staff {
    /** The groups that {@link #generate} fills: with every second person, every seventh and every twentieth. */
    public static final List<String> GROUPS =
            List.of("magazyn", "operator wozka widlowego", "utrzymanie ruchu/zmiana Ż");

    private static final int[] GROUP_STRIDES = {2, 7, 20};
    private static final int FIRST_NUMBER = 7_000_000;
    private static final List<String> TITLES = List.of("Pracownik Testowy", "Osoba Próbna", "Łącznik Przykładowy");

    private final Map<String, SimulatedEmployee> employees = new LinkedHashMap<>();
    private final List<Object> oddRecords = new ArrayList<>();
    private final Map<String, Set<String>> groups = new LinkedHashMap<>();
    private int hired;

    Staff() {}

    /** Hires this many people, with numbers from 7000001 on, and puts some of them into {@link #GROUPS}. */
    public synchronized List<SimulatedEmployee> generate(int count) {
        List<SimulatedEmployee> generated = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            SimulatedEmployee employee = hire();
            generated.add(employee);
            for (int group = 0; group < GROUP_STRIDES.length; group++) {
                if (i % GROUP_STRIDES[group] == 0) {
                    join(GROUPS.get(group), employee);
                }
            }
        }
        return generated;
    }

    /** Hires one person, with the next number and a generated name. */
    public synchronized SimulatedEmployee hire() {
        String title = TITLES.get(hired++ % TITLES.size());
        return hire(String.valueOf(FIRST_NUMBER + hired), title, String.format(Locale.ROOT, "%04d", hired));
    }

    public SimulatedEmployee hire(String number, String firstName, String lastName) {
        return put(new SimulatedEmployee(number, firstName, lastName, true));
    }

    /** Lists the employee as given, in place of anyone with that number: also the way to bring back a leaver. */
    public synchronized SimulatedEmployee put(SimulatedEmployee employee) {
        employees.put(employee.number(), employee);
        return employee;
    }

    /** Takes the employee off the list and out of every group. */
    public synchronized void dismiss(SimulatedEmployee employee) {
        employees.remove(employee.number());
        groups.values().forEach(members -> members.remove(employee.number()));
    }

    public SimulatedEmployee switchOff(SimulatedEmployee employee) {
        return change(employee, now -> new SimulatedEmployee(now.number(), now.firstName(), now.lastName(), false));
    }

    public SimulatedEmployee switchOn(SimulatedEmployee employee) {
        return change(employee, now -> new SimulatedEmployee(now.number(), now.firstName(), now.lastName(), true));
    }

    public SimulatedEmployee rename(SimulatedEmployee employee, String firstName, String lastName) {
        return change(employee, now -> new SimulatedEmployee(now.number(), firstName, lastName, now.allowLogin()));
    }

    /** Lists a record of any shape after the employees. */
    public synchronized void addRecord(Map<String, ?> record) {
        oddRecords.add(record);
    }

    /** Also makes the group, if it is new. */
    public synchronized void join(String group, SimulatedEmployee... members) {
        Set<String> numbers = groups.computeIfAbsent(group, name -> new LinkedHashSet<>());
        Stream.of(members).map(SimulatedEmployee::number).forEach(numbers::add);
    }

    public synchronized void leave(String group, SimulatedEmployee member) {
        requireNonNull(groups.get(group), "No such group").remove(member.number());
    }

    public synchronized void disband(String group) {
        groups.remove(group);
    }

    public synchronized List<SimulatedEmployee> employees() {
        return List.copyOf(employees.values());
    }

    public synchronized Optional<SimulatedEmployee> find(String number) {
        return Optional.ofNullable(employees.get(number));
    }

    synchronized List<Object> userRecords(int skip, int limit) {
        return Stream.concat(employees.values().stream(), oddRecords.stream())
                .skip(skip)
                .limit(limit)
                .map(record -> record instanceof SimulatedEmployee employee ? new UserRow(employee) : record)
                .toList();
    }

    synchronized List<Map<String, String>> groupRecords(int skip, int limit) {
        return rows("groupNumber", groups.keySet(), skip, limit);
    }

    synchronized Optional<List<Map<String, String>>> memberRecords(String group, int skip, int limit) {
        return Optional.ofNullable(groups.get(group)).map(members -> rows("userNumber", members, skip, limit));
    }

    private static List<Map<String, String>> rows(String field, Set<String> values, int skip, int limit) {
        return values.stream()
                .skip(skip)
                .limit(limit)
                .map(value -> Map.of(field, value))
                .toList();
    }

    private synchronized SimulatedEmployee change(SimulatedEmployee employee, UnaryOperator<SimulatedEmployee> change) {
        return put(change.apply(requireNonNull(employees.get(employee.number()), "No such employee")));
    }

    private record UserRow(String userNumber, String firstName, String lastName, int allowLogin) {
        UserRow(SimulatedEmployee employee) {
            this(employee.number(), employee.firstName(), employee.lastName(), employee.allowLogin() ? 1 : 0);
        }
    }
}
