package dev.smartbox.hub.panel.view;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.health.alerts.AlertCode;
import dev.smartbox.hub.health.diagnosis.DiagnosisChain;
import dev.smartbox.hub.kiosks.DeskCommand;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.KioskFleet;
import dev.smartbox.hub.kiosks.visitors.Visitor;
import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonDates;
import dev.smartbox.hub.people.accounts.AccountState;
import dev.smartbox.hub.people.qualifications.HolderFilter;
import dev.smartbox.hub.people.qualifications.Qualification;
import dev.smartbox.hub.people.qualifications.QualifiedPerson;
import dev.smartbox.hub.sources.imports.ImportResult;
import dev.smartbox.hub.sources.mirror.MirrorUser;
import dev.smartbox.hub.sources.runs.RunRecord;
import dev.smartbox.hub.sources.status.SourceStatus;
import dev.smartbox.protocol.wire.Protection;
import dev.smartbox.provisioning.plan.ChangeKind;
import dev.smartbox.provisioning.plan.MirrorState;
import dev.smartbox.provisioning.plan.RecordDates;
import dev.smartbox.provisioning.plan.Validity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A status in a word and a colour. Each kind of thing has its one mapping here. */
public record Badge(Tone tone, String key) {
    public static Badge of(Person person) {
        if (person.blocked()) {
            return new Badge(Tone.BAD, "user.blocked");
        }
        if (!person.dates().isCurrent()) {
            return person.dates().phase() == PersonDates.Phase.OVER
                    ? new Badge(Tone.QUIET, "user.over")
                    : new Badge(Tone.INFO, "user.not-yet");
        }
        if (person.stopped()) {
            return new Badge(Tone.WARN, "user.stopped");
        }
        return person.active() ? new Badge(Tone.GOOD, "user.active") : new Badge(Tone.QUIET, "user.inactive");
    }

    public static Badge of(Card card, Person holder) {
        if (card.blocked()) {
            return new Badge(Tone.BAD, "card.blocked");
        }
        if (card.hasRunOut()) {
            return new Badge(Tone.QUIET, "card.run-out");
        }
        if (card.worksFor(holder)) {
            return new Badge(Tone.GOOD, "card.works");
        }
        return new Badge(Tone.QUIET, holder.active() ? "card.retired" : "card.idle");
    }

    public static Badge of(QualifiedPerson holder, Qualification kind, Instant now) {
        if (HolderFilter.ENDING.takes(holder, kind, now)) {
            return new Badge(Tone.WARN, "qualified.ending");
        }
        Tone tone = switch (holder.state()) {
            case VALID -> Tone.GOOD;
            case NOT_YET -> Tone.INFO;
            case ENDED -> Tone.BAD;
        };
        return new Badge(tone, "qualified." + holder.state());
    }

    public static Badge of(Kiosk kiosk) {
        if (!kiosk.inService()) {
            return kiosk.revoked() ? new Badge(Tone.QUIET, "kiosk.revoked") : new Badge(Tone.INFO, "kiosk.unenrolled");
        }
        return kiosk.online()
                ? new Badge(KioskFleet.hasFault(kiosk) ? Tone.WARN : Tone.GOOD, "kiosk.online")
                : new Badge(Tone.BAD, "kiosk.offline");
    }

    /** Null stands for a release that does not seal its files. */
    public static Badge ofProtection(@Nullable Protection protection) {
        Tone tone = switch (protection) {
            case null -> Tone.WARN;
            case NONE -> Tone.WARN;
            case BOARD_ID, EXTERNAL -> Tone.INFO;
            case BOARD_KEY, TPM -> Tone.GOOD;
        };
        return new Badge(tone, "protection." + (protection == null ? "UNSEALED" : protection));
    }

    public static Badge of(DeskCommand.State state) {
        Tone tone = switch (state) {
            case WAITING -> Tone.INFO;
            case DONE -> Tone.GOOD;
            case FAILED -> Tone.BAD;
            case EXPIRED -> Tone.WARN;
        };
        return new Badge(tone, "command-state." + state);
    }

    public static Badge of(RunRecord.State state) {
        Tone tone = switch (state) {
            case RUNNING -> Tone.INFO;
            case OK -> Tone.GOOD;
            case OK_WITH_SKIPS -> Tone.WARN;
            case ERROR -> Tone.BAD;
        };
        return new Badge(tone, "run." + state);
    }

    public static Badge of(SourceStatus.Health health) {
        Tone tone = switch (health) {
            case FAILING, STALE -> Tone.BAD;
            case HELD, PROBLEMS -> Tone.WARN;
            case UNUSED -> Tone.QUIET;
            case OK -> Tone.GOOD;
        };
        return new Badge(tone, "source-health." + health);
    }

    public static Badge of(ChangeKind outcome) {
        Tone tone = switch (outcome.tally()) {
            case ADDED -> Tone.GOOD;
            case UPDATED, MOVED -> Tone.INFO;
            case DEACTIVATED -> Tone.BAD;
            case HELD, GROUP_HELD, SKIPPED, GROUP_SKIPPED -> Tone.WARN;
        };
        return new Badge(tone, "tally." + outcome.tally());
    }

    public static Badge of(MirrorState.MirrorStatus standing) {
        Tone tone = switch (standing) {
            case ALLOWED -> Tone.GOOD;
            case HELD -> Tone.WARN;
            case SWITCHED_OFF, LEFT -> Tone.QUIET;
        };
        return new Badge(tone, "standing." + standing);
    }

    /** A record that is active says so only within its periods. */
    public static Badge of(MirrorUser record, Instant now) {
        RecordDates dates =
                new RecordDates(requireNonNullElse(record.period(), Validity.ALWAYS), record.nextPeriod(), false);
        if (record.standing() != MirrorState.MirrorStatus.ALLOWED || dates.cover(now)) {
            return of(record.standing());
        }
        return dates.lieAhead(now) ? new Badge(Tone.INFO, "user.not-yet") : new Badge(Tone.QUIET, "user.over");
    }

    public static Badge of(Visitor.State state) {
        Tone tone = switch (state) {
            case VALID -> Tone.GOOD;
            case WAITING -> Tone.INFO;
            case USED, EXPIRED, WITHDRAWN -> Tone.QUIET;
            default -> Tone.WARN;
        };
        return new Badge(tone, "visit." + state);
    }

    public static Badge of(AlertCode code) {
        Tone tone = switch (code) {
            case SYNC_FAILING,
                    SOURCE_STALE,
                    RULE_GROUP_GONE,
                    NOBODY_QUALIFIED,
                    KEYCLOAK_BEHIND,
                    KIOSK_SILENT,
                    KIOSK_CLONED,
                    KIOSK_UNKNOWN,
                    NO_READER,
                    READER_DOWN,
                    APPLICATION_DOWN,
                    SCREEN_DOWN,
                    DELIVERY_FAILING -> Tone.BAD;
            case SYNC_HELD,
                    SYNC_SKIPS,
                    MASS_SWITCH_OFF,
                    IDENTITY_QUESTION,
                    KIOSK_FAULT,
                    READER_CHATTER,
                    UPDATE_FAILED,
                    BLOCKED_CARD_USED,
                    RESTORED -> Tone.WARN;
            case KIOSK_OUTDATED -> Tone.INFO;
        };
        return new Badge(tone, code.title().code());
    }

    public static Badge of(Visitor.Report report) {
        if (report.delivered()) {
            return new Badge(Tone.GOOD, "report.delivered");
        }
        if (report.nextAttemptAt() == null) {
            return new Badge(Tone.BAD, "report.given-up");
        }
        return report.error() == null
                ? new Badge(Tone.INFO, "report.sending")
                : new Badge(Tone.WARN, "report.retrying");
    }

    public static Badge of(ImportResult.Kind outcome) {
        Tone tone = switch (outcome) {
            case ADDED -> Tone.GOOD;
            case UPDATED -> Tone.INFO;
            case UNCHANGED -> Tone.QUIET;
            case REFUSED -> Tone.BAD;
        };
        return new Badge(tone, "import." + outcome);
    }

    public static Badge of(AccountState.Status standing) {
        Tone tone = switch (standing) {
            case ENABLED -> Tone.GOOD;
            case PENDING -> Tone.INFO;

            case FAILING -> Tone.BAD;
            case NOT_CONFIGURED, NONE, DISABLED -> Tone.QUIET;
        };
        return new Badge(tone, "account." + standing);
    }

    public static Badge of(DiagnosisChain.Verdict verdict) {
        Tone tone = switch (verdict) {
            case SOUND -> Tone.GOOD;
            case DOUBTFUL -> Tone.WARN;
            case BROKEN -> Tone.BAD;
            case NOT_INVOLVED -> Tone.QUIET;
        };
        return new Badge(tone, "verdict." + verdict);
    }
}
