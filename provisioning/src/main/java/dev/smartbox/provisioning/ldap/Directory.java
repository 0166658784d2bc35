package dev.smartbox.provisioning.ldap;

import static java.util.Objects.requireNonNullElse;

import com.unboundid.ldap.sdk.Attribute;
import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.Filter;
import com.unboundid.ldap.sdk.LDAPException;
import dev.smartbox.protocol.text.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads people and their groups from a directory. A pull is complete, or it throws a {@link DirectoryFailure}. */
public final class Directory implements AutoCloseable {
    private static final String IS_ACTIVE_DIRECTORY = "1.2.840.113556.1.4.800";
    private static final String ACCOUNTS =
            "(&(objectCategory=person)(objectClass=user)(!(isCriticalSystemObject=TRUE)))";
    private static final String GROUPS =
            "(|(objectClass=groupOfNames)(objectClass=groupOfUniqueNames)(objectClass=posixGroup))";
    private static final int SAMPLE = 5;

    /** Active Directory gives a large group's members in parts of at most 1,500. */
    private static final int MEMBERS_PER_READ = 1000;

    private static final Pattern RANGE = Pattern.compile("(?i)member;range=\\d+-(\\d{1,9}|\\*)");

    /** Every domain refers to these parts of itself, and none has people. */
    private static final Pattern USUAL_REFERRAL =
            Pattern.compile("(?i).*/(CN=Configuration|DC=(Domain|Forest)DnsZones),.*");

    /**
     * The limits on a directory's time and size.
     *
     * @param answer for one reply, such as a page
     * @param entries of people, and of groups
     */
    public record Limits(Duration answer, Duration pull, int entries) {
        public static final Limits USUAL = new Limits(Duration.ofSeconds(30), Duration.ofMinutes(10), 100_000);
    }

    /** All that the directory lists. */
    public record Contents(List<DirectoryPerson> people, List<DirectoryGroup> groups, List<Message> warnings) {}

    private interface Reading<T> {
        T from(Entry server, boolean activeDirectory) throws LDAPException;
    }

    private final DirectorySettings settings;
    private final String password;
    private final DirectoryConnection connection;

    /** It connects only when it is asked something, and serves one question. */
    public Directory(DirectorySettings settings, String password, Limits limits) {
        this.settings = settings;
        this.password = password;
        connection = new DirectoryConnection(limits);
    }

    public DirectoryProbe probe() {
        return read((server, activeDirectory) -> {
            PersonEntries entries = new PersonEntries(settings, activeDirectory);
            String[] wanted =
                    Stream.concat(Stream.of("*"), entries.attributes().stream()).toArray(String[]::new);
            return new DirectoryProbe(
                    connection.first(SAMPLE, settings.baseDn(), filter(activeDirectory), wanted).stream()
                            .map(entry -> {
                                DirectoryPerson person = entries.read(entry);
                                List<String> names = entry.getAttributes().stream()
                                        .map(Attribute::getName)
                                        .sorted(String.CASE_INSENSITIVE_ORDER)
                                        .toList();
                                return new DirectoryProbe.SamplePerson(
                                        person.row().name(),
                                        person.row().active(),
                                        person.cards().size(),
                                        names,
                                        person.row().problem());
                            })
                            .toList());
        });
    }

    public Contents pull() {
        return read((server, activeDirectory) -> {
            PersonEntries entries = new PersonEntries(settings, activeDirectory);
            GroupGraph graph = new GroupGraph();
            // An entry that is moved during the pull may come twice.
            Map<String, DirectoryPerson> people = new LinkedHashMap<>();
            List<String> referrals =
                    connection.each(settings.baseDn(), filter(activeDirectory), entries.attributes(), entry -> {
                        DirectoryPerson person = entries.read(entry);
                        people.put(person.row().entryId(), person);
                        graph.addPerson(entry, person.row().entryId());
                    });
            readGroups(wholeTree(server), activeDirectory, graph);
            return new Contents(List.copyOf(people.values()), graph.groups(), warnings(people.values(), referrals));
        });
    }

    private <T> T read(Reading<T> reading) {
        try {
            connection.signIn(settings, password);
            Entry server = connection
                    .entry("", "supportedCapabilities", "namingContexts")
                    .orElse(new Entry(""));
            return reading.from(server, server.hasAttributeValue("supportedCapabilities", IS_ACTIVE_DIRECTORY));
        } catch (LDAPException e) {
            throw DirectoryFailure.of(e);
        }
    }

    private Filter filter(boolean activeDirectory) throws LDAPException {
        if (!settings.filter().isEmpty()) {
            return Filter.create(settings.filter());
        }
        return Filter.create(activeDirectory ? ACCOUNTS : "(objectClass=person)");
    }

    /** Groups usually stand beside the people's base, and not under it. */
    private String wholeTree(Entry server) throws LDAPException {
        String found = null;
        for (String tree : requireNonNullElse(server.getAttributeValues("namingContexts"), new String[0])) {
            if (!tree.isEmpty()
                    && DN.isDescendantOf(settings.baseDn(), tree, true)
                    && (found == null || tree.length() > found.length())) {
                found = tree;
            }
        }
        return requireNonNullElse(found, settings.baseDn());
    }

    private void readGroups(String base, boolean activeDirectory, GroupGraph graph) throws LDAPException {
        List<Entry> groups = new ArrayList<>();
        connection.each(
                base,
                Filter.create(activeDirectory ? "(objectClass=group)" : GROUPS),
                activeDirectory
                        ? List.of("objectGUID", "objectSid", "isCriticalSystemObject", membersFrom(0))
                        : List.of("entryUUID", "member", "uniqueMember", "memberUid"),
                groups::add);
        for (Entry group : groups) {
            graph.addGroup(group, members(group));
        }
    }

    /** Asks for the next part until the server says that it was the last. */
    private List<String> members(Entry group) throws LDAPException {
        List<String> members =
                new ArrayList<>(List.of(requireNonNullElse(group.getAttributeValues("member"), new String[0])));
        for (Attribute part = partIn(group); part != null; ) {
            members.addAll(List.of(part.getValues()));
            if (part.getName().endsWith("*")) {
                break;
            }
            connection.requireTimeLeft();
            Entry next = connection
                    .entry(group.getDN(), membersFrom(members.size()))
                    .orElseThrow(() -> new DirectoryFailure(Message.of("ldap.pages-broke-off")));
            part = partIn(next);
        }
        return members;
    }

    private static @Nullable Attribute partIn(Entry group) {
        return group.getAttributes().stream()
                .filter(attribute -> RANGE.matcher(attribute.getName()).matches())
                .findFirst()
                .orElse(null);
    }

    private static String membersFrom(int first) {
        return "member;range=" + first + "-" + (first + MEMBERS_PER_READ - 1);
    }

    private List<Message> warnings(Collection<DirectoryPerson> people, List<String> referrals) {
        List<Message> warnings = new ArrayList<>();
        long elsewhere = referrals.stream()
                .filter(url -> !USUAL_REFERRAL.matcher(url).matches())
                .distinct()
                .count();
        if (elsewhere > 0) {
            warnings.add(Message.of("ldap.referrals", elsewhere));
        }
        if (people.isEmpty()) {
            warnings.add(Message.of("ldap.nobody"));
        } else if (!settings.cardAttribute().isEmpty()
                && people.stream().allMatch(person -> person.cards().isEmpty())) {
            warnings.add(Message.of("ldap.no-cards", settings.cardAttribute()));
        }
        return warnings;
    }

    /** It may come from another thread, and ends a pull that is waiting. */
    @Override
    public void close() {
        connection.close();
    }
}
