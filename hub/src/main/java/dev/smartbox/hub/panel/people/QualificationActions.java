package dev.smartbox.hub.panel.people;

import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.people.qualifications.Qualification;
import dev.smartbox.hub.people.qualifications.QualificationHolders;
import dev.smartbox.hub.people.qualifications.Qualifications;
import dev.smartbox.hub.people.qualifications.QualifiedPerson;
import dev.smartbox.provisioning.plan.Validity;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Giving, renewing and withdrawing, on a person's page and on a qualification's. */
public record QualificationActions(Qualifications qualifications, QualificationHolders holders) {
    /** In a page's address: the person or the qualification that its form opens with. */
    public static final String RENEW = "renew";

    /** A person's box: every qualification, and by their ids those that the person has. */
    public record OwnQualifications(List<Qualification> all, Map<String, QualifiedPerson> held) {}

    /** Empty for a reader who may not see qualifications. */
    OwnQualifications of(Ui ui, String personId) {
        return ui.may(Permission.QUALIFICATIONS_READ)
                ? new OwnQualifications(qualifications.all(), holders.ofPerson(personId))
                : new OwnQualifications(List.of(), Map.of());
    }

    Reply give(Ui ui, String personId, String qualificationId) {
        Validity period = DateFields.period(ui);
        holders.set(ui.actor(), personId, qualificationId, period);
        return ui.done(
                notice(period, ui.words().now()), ui.here().without(RENEW).href());
    }

    void withdraw(Ui ui, String personId, String qualificationId) {
        holders.set(ui.actor(), personId, qualificationId, null);
    }

    private static String notice(Validity period, Instant now) {
        if (period.hasEndedBy(now)) {
            return "done.qualified-ended";
        }
        return period.startsAfter(now) ? "done.qualified-later" : "done.qualified";
    }
}
