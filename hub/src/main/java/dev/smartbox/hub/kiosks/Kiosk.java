package dev.smartbox.hub.kiosks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.smartbox.hub.base.audit.AuditSubject;
import dev.smartbox.hub.people.Person;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.DeviceSetup;
import dev.smartbox.protocol.wire.Protection;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kiosk.
 *
 * @param rule the one in force
 * @param ownRule false if the rule is its group's
 * @param ownLockdown its own switch only; see {@link #inLockdown}
 * @param lockedBy the switches that lock it down now
 * @param settingsApplied whether it has confirmed all that is in force for it: name, rule, settings and lockdown
 * @param lockdownConfirmed whether the settings that it last confirmed lock it down, and so do all that were sent since
 * @param stillLocked whether it was sent a lockdown that has been lifted, and has not confirmed the lifting
 * @param visitorsWelcome its own setting, or else its group's
 * @param duplicateName whether another kiosk that is not revoked has its name, apart from case and diacritics
 * @param tooOld whether its release is too old for this hub, so that it gets no rule and refuses everyone
 * @param applicationId the application that a swipe signs in to, if any
 * @param enrolledAt absent until it has a device
 * @param address the one that its last report came from
 * @param protection of its files, by its last report; absent if its release does not seal them
 * @param versionsBehind at least 1 while the hub has rows left to renew
 * @param lacksView whether it still has some people as an earlier rule saw them
 * @param report what the kiosk last said of its own health
 * @param lastUploadMissingSince when a device was revoked or replaced that has not yet sent its last events
 */
public record Kiosk(
        String id,
        String name,
        Rule rule,
        boolean ownRule,
        @Nullable String groupId,
        @Nullable String groupName,
        @Nullable String applicationId,
        OwnSettings settings,
        @JsonIgnore boolean visitorsWelcome,
        @JsonProperty("lockedDown") boolean ownLockdown,
        List<LockdownScope> lockedBy,
        boolean settingsApplied,
        boolean lockdownConfirmed,
        boolean stillLocked,
        boolean duplicateName,
        @JsonIgnore KioskSetup setup,
        @JsonIgnore boolean tooOld,
        @Nullable Instant enrolledAt,
        boolean revoked,
        boolean online,
        @Nullable Instant lastSeenAt,
        @Nullable String hostname,
        @Nullable String address,
        @Nullable Protection protection,
        long cacheVersion,
        long versionsBehind,
        @JsonIgnore boolean lacksView,
        @Nullable KioskHealth report,
        @Nullable Instant lastUploadMissingSince) {

    /** A kiosk that is connected asks at least once a minute. */
    public static final Duration ONLINE_FOR = Duration.ofSeconds(90);

    /** Whether it is enrolled and not revoked. */
    public boolean inService() {
        return enrolledAt != null && !revoked;
    }

    /** Whether it is revoked and has not heard of it, so that it still decides from its cache. */
    public boolean missedRevocation() {
        return revoked && lastUploadMissingSince != null;
    }

    /** Whether someone who may not change its rule may issue a PIN for it. */
    public boolean takesAnyVisitor() {
        return rule.admitsEveryone() || visitorsWelcome;
    }

    /** Whether its own switch, its group's or the site's is on. */
    public boolean inLockdown() {
        return !lockedBy.isEmpty();
    }

    /** Whether its last report shows the readers and outputs that the hub sets for it, if there are any. */
    public boolean usesItsDevices() {
        Equipment wanted = setup.equipment();
        DeviceSetup inUse = report == null ? DeviceSetup.NONE : requireNonNullElse(report.devices(), DeviceSetup.NONE);
        return (wanted.readers() == null || wanted.readers().equals(inUse.readers()))
                && (wanted.outputs() == null || wanted.outputs().equals(inUse.outputs()));
    }

    public boolean runs(@Nullable String version) {
        return report != null && report.version().equals(version);
    }

    /** Whether its rule admits this person by name. */
    public boolean names(Person person) {
        return rule.admit() != null && rule.admit().users().contains(person.id());
    }

    /** All that an admin can set, for an {@link EditStamp}. */
    public List<Object> editable() {
        return List.of(
                name,
                rule,
                ownRule,
                requireNonNullElse(groupId, ""),
                requireNonNullElse(applicationId, ""),
                ownLockdown,
                settings);
    }

    public AuditSubject subject() {
        return new AuditSubject(id, name);
    }
}
