package dev.smartbox.provisioning.keycloak;

import dev.smartbox.protocol.wire.Role;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.representations.idm.UserRepresentation;

/** Reads a whole realm in two requests for each page of accounts. */
final class RealmSurvey {
    private static final int PAGE = 500;

    private RealmSurvey() {}

    static Map<String, Account> of(RealmResource realm) {
        Map<String, Set<Role>> roles = new HashMap<>();
        for (Role role : Account.ROLES) {
            each(
                    first -> realm.roles().get(role.name()).getUserMembers(true, first, PAGE),
                    user -> roles.computeIfAbsent(user.getId(), id -> EnumSet.noneOf(Role.class))
                            .add(role));
        }

        Map<String, Account> accounts = new HashMap<>();
        each(
                first -> realm.users().search(null, first, PAGE, true),
                user -> accounts.put(
                        user.getId(),
                        new Account(
                                AccountProfile.of(user),
                                user.isEnabled(),
                                roles.getOrDefault(user.getId(), Set.of()))));
        return accounts;
    }

    private static void each(IntFunction<List<UserRepresentation>> pageFrom, Consumer<UserRepresentation> visitor) {
        for (int first = 0; ; first += PAGE) {
            List<UserRepresentation> page = pageFrom.apply(first);
            page.forEach(visitor);
            if (page.size() < PAGE) {
                return;
            }
        }
    }
}
