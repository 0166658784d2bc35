package dev.smartbox.hub.history.privacy;

import dev.smartbox.hub.base.audit.AuditStore;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.personal.PersonalRows;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The audit list's part in merge, erasure, export and retention. It stands here because {@code base} knows no people. */
public final class AuditRows implements PersonalRows {

    @Override
    public Set<String> tables() {
        return Set.of("audit", "audit_naming_people");
    }

    @Override
    public void move(Tx tx, Map<String, String> survivors) {
        AuditStore.move(tx, survivors);
    }

    @Override
    public void erase(Tx tx, String id) {
        AuditStore.erase(tx, id);
    }

    @Override
    public Map<String, List<?>> export(Tx tx, String id) {
        return Map.of("audit", AuditStore.concerning(tx, id));
    }

    @Override
    public long prune(Tx tx, Cutoffs before) {
        return AuditStore.prune(tx, before.audit());
    }
}
