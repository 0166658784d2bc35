package dev.smartbox.provisioning.ldap;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPException;
import dev.smartbox.provisioning.plan.Names;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out who is in each group, through any depth of nested groups. A loop does no harm. */
final class GroupGraph {
    /** {@code uniqueMember} may add such a mark to a DN. */
    private static final Pattern UNIQUE_MARK = Pattern.compile("#'[01]*'B$");

    /** {@code references} are the names that stand for its members. A group of the system is only passed through. */
    private record Node(DirectoryGroup group, List<String> references, boolean ofSystem) {}

    private final Map<String, List<String>> people = new HashMap<>();
    private final Map<String, Node> groups = new LinkedHashMap<>();

    /** Most members are written as their entry is, so each spelling is parsed once. */
    private final Map<String, String> normalForms = new HashMap<>();

    void addPerson(Entry entry, String id) {
        Stream.of(
                        Stream.of(dn(entry.getDN())),
                        values(entry, "uid").map(uid -> "uid " + uid),
                        values(entry, "primaryGroupID").map(number -> "primary " + number))
                .flatMap(names -> names)
                .forEach(name -> people.computeIfAbsent(name, first -> new ArrayList<>(1))
                        .add(id));
    }

    /** {@code members} are the values of the attribute "member", which may have taken several reads. */
    void addGroup(Entry entry, List<String> members) throws LDAPException {
        List<String> references = Stream.of(
                        members.stream().map(this::dn),
                        values(entry, "uniqueMember")
                                .map(member -> dn(UNIQUE_MARK.matcher(member).replaceFirst(""))),
                        values(entry, "memberUid").map(uid -> "uid " + uid),
                        Stream.ofNullable(entry.getAttributeValueBytes("objectSid"))
                                .map(sid -> "primary " + lastPart(sid)))
                .flatMap(names -> names)
                .toList();
        DN parent = entry.getParentDN();
        DirectoryGroup group = new DirectoryGroup(
                PersonEntries.idOf(entry),
                Names.tidy(entry.getRDN().getAttributeValues()[0]),
                parent == null ? "" : Names.tidy(parent.getRDN().getAttributeValues()[0]),
                Set.of());
        groups.put(
                dn(entry.getDN()),
                new Node(
                        group,
                        references,
                        Boolean.TRUE.equals(entry.getAttributeValueAsBoolean("isCriticalSystemObject"))));
    }

    /** Also those that have none of the people, so that a group which has become empty follows a rename. */
    List<DirectoryGroup> groups() {
        return groups.values().stream()
                .filter(node -> !node.ofSystem())
                .map(node -> new DirectoryGroup(
                        node.group().id(), node.group().name(), node.group().place(), membersOf(node)))
                .toList();
    }

    private Set<String> membersOf(Node top) {
        Set<String> members = new HashSet<>();
        Set<String> seen = new HashSet<>(Set.of(top.group().id()));
        for (Deque<Node> waiting = new ArrayDeque<>(List.of(top)); !waiting.isEmpty(); ) {
            for (String reference : waiting.remove().references()) {
                members.addAll(people.getOrDefault(reference, List.of()));
                Node inner = groups.get(reference);
                if (inner != null && seen.add(inner.group().id())) {
                    waiting.add(inner);
                }
            }
        }
        return members;
    }

    /** The normal form of a DN. Text that is not a DN matches nothing. */
    private String dn(String written) {
        return normalForms.computeIfAbsent(written, text -> {
            try {
                return "dn " + DN.normalize(text);
            } catch (LDAPException notOne) {
                return "";
            }
        });
    }

    /** Active Directory leaves a person out of their primary group's members, and names it by this part of its id. */
    private static String lastPart(byte[] sid) {
        return sid.length < Integer.BYTES
                ? ""
                : Integer.toUnsignedString(
                        ByteBuffer.wrap(sid).order(ByteOrder.LITTLE_ENDIAN).getInt(sid.length - Integer.BYTES));
    }

    private static Stream<String> values(Entry entry, String attribute) {
        return Stream.ofNullable(entry.getAttributeValues(attribute)).flatMap(Stream::of);
    }
}
