package dev.smartbox.hub.people.stops;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.Role;
import dev.smartbox.provisioning.plan.MirrorState;
import dev.smartbox.provisioning.plan.Names;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.Validity;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a note says: how one thing stands after a stop, or after the undoing of one. It has ids and card hashes, and no
 * name. Kiosks keep notes for months, so a kind keeps its name and its fields in later releases.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Stop.PersonBlock.class, name = "person-block"),
    @JsonSubTypes.Type(value = Stop.PersonRole.class, name = "role"),
    @JsonSubTypes.Type(value = Stop.LastDay.class, name = "last-day"),
    @JsonSubTypes.Type(value = Stop.LastDayByCard.class, name = "last-day-by-card"),
    @JsonSubTypes.Type(value = Stop.CardBlock.class, name = "card-block"),
    @JsonSubTypes.Type(value = Stop.HolderBlock.class, name = "holder-block"),
    @JsonSubTypes.Type(value = Stop.CardRemoved.class, name = "card-removed"),
    @JsonSubTypes.Type(value = Stop.RecordStatus.class, name = "record"),
    @JsonSubTypes.Type(value = Stop.RecordEnd.class, name = "record-end"),
    @JsonSubTypes.Type(value = Stop.Qualified.class, name = "qualified"),
    @JsonSubTypes.Type(value = Stop.PersonErased.class, name = "person-erased"),
    @JsonSubTypes.Type(value = Stop.RecordErased.class, name = "record-erased"),
    @JsonSubTypes.Type(value = Stop.PinWithdrawn.class, name = "pin-withdrawn"),
    @JsonSubTypes.Type(value = Stop.VisitorErased.class, name = "visitor-erased"),
    @JsonSubTypes.Type(value = Stop.ApiTokenRevoked.class, name = "api-token-revoked"),
    @JsonSubTypes.Type(value = Stop.JoinKeyRevoked.class, name = "join-key-revoked"),
    @JsonSubTypes.Type(value = Stop.SiteLockdown.class, name = "site-lockdown"),
    @JsonSubTypes.Type(value = Stop.GroupLockdown.class, name = "group-lockdown"),
    @JsonSubTypes.Type(value = Stop.KioskLockdown.class, name = "kiosk-lockdown"),
    @JsonSubTypes.Type(value = Stop.KioskMoved.class, name = "kiosk-moved"),
    @JsonSubTypes.Type(value = Stop.KioskDevice.class, name = "kiosk-device"),
    @JsonSubTypes.Type(value = Stop.CodesRevoked.class, name = "codes-revoked"),
    @JsonSubTypes.Type(value = Stop.ViewsChanged.class, name = "views-changed")
})
public sealed interface Stop {
    /** Of the notes with one subject, only the newest counts. */
    String subject();

    /** Such a note is emptied when its person is erased. */
    sealed interface OfPerson extends Stop {
        String personId();
    }

    /** Such a note is also written for each id that was merged into its person. */
    sealed interface ForAliasesToo extends OfPerson {
        ForAliasesToo about(String otherId);
    }

    /** A note about a kiosk, a group of kiosks, or all of them. */
    sealed interface OfKiosks extends Stop {}

    record PersonBlock(String personId, boolean blocked) implements OfPerson {
        @Override
        public String subject() {
            return "block:" + personId;
        }
    }

    record PersonRole(String personId, Role role) implements OfPerson {
        @Override
        public String subject() {
            return "role:" + personId;
        }
    }

    /**
     * The end that an admin has set.
     *
     * @param fromSource whether the person had a record by then
     */
    record LastDay(
            String personId,
            @Nullable Instant until,
            @Nullable Boolean fromSource) implements ForAliasesToo {
        @Override
        public LastDay about(String otherId) {
            return new LastDay(otherId, until, fromSource);
        }

        @Override
        public String subject() {
            return "last-day:" + personId;
        }
    }

    /**
     * The same for a person whom the backup lacks, and whom a sync adds again with another id.
     *
     * @param holder a digest of the card with their name, because the card may pass to someone else
     */
    record LastDayByCard(
            String personId,
            CredentialHash card,
            String holder,
            @Nullable Instant until) implements OfPerson {
        public static LastDayByCard of(String personId, CredentialHash card, String name, @Nullable Instant until) {
            return new LastDayByCard(personId, card, digest(card, name), until);
        }

        private static String digest(CredentialHash card, String name) {
            return Digest.of(card.value() + ":" + Names.key(name)).hex();
        }

        public boolean isFor(String name) {
            return holder.equals(digest(card, name));
        }

        @Override
        public String subject() {
            return "last-day-by-card:" + holder;
        }
    }

    /**
     * It goes by the hash, because a sync after a restore gives the same card another id.
     *
     * @param holderBlocked the card then must not work for anyone else either
     */
    record CardBlock(String personId, String cardId, CredentialHash hash, boolean blocked, boolean holderBlocked)
            implements OfPerson {
        @Override
        public String subject() {
            return "card:" + hash.value();
        }

        public CardBlock withBlocked(boolean own) {
            return new CardBlock(personId, cardId, hash, own, holderBlocked);
        }
    }

    /**
     * How a card stands after its holder's block has begun or ended. Each holder has a subject of their own, because this must not
     * end the card's own block or another holder's, which a restored hub may not know of yet.
     */
    record HolderBlock(CardBlock card) implements OfPerson {
        /** How the subjects of all this card's holders begin. */
        public static String subjectsOf(CredentialHash card) {
            return "holder:" + card.value() + ":";
        }

        @Override
        public String personId() {
            return card.personId();
        }

        @Override
        public String subject() {
            return subjectsOf(card.hash()) + personId();
        }
    }

    /** A card that was {@code blocked} has passed to someone else, and has taken its block along. */
    record CardRemoved(String personId, String cardId, boolean blocked) implements OfPerson {
        @Override
        public String subject() {
            return "removed:" + cardId;
        }
    }

    /** Whether the source's record with this card still allows this person. */
    record RecordStatus(String personId, CredentialHash card, MirrorState.MirrorStatus status)
            implements ForAliasesToo {
        @Override
        public RecordStatus about(String otherId) {
            return new RecordStatus(otherId, card, status);
        }

        @Override
        public String subject() {
            return "record:" + personId + ":" + card.value();
        }
    }

    /**
     * How a record of a list or a directory stands.
     *
     * @param record a digest of its key
     * @param until its last end, while it is active
     * @param cards all that it has
     */
    record RecordEnd(
            String personId,
            String record,
            MirrorState.MirrorStatus status,
            @Nullable Instant until,
            List<CredentialHash> cards)
            implements ForAliasesToo {
        public static String digest(RecordKey key) {
            return Digest.of(key.value()).hex();
        }

        public boolean isAbout(RecordKey key) {
            return record.equals(digest(key));
        }

        @Override
        public RecordEnd about(String otherId) {
            return new RecordEnd(otherId, record, status, until, cards);
        }

        @Override
        public String subject() {
            return "record:" + personId + ":" + record;
        }
    }

    /** How a person's qualification stands. Both periods are null once it is withdrawn. */
    record Qualified(
            String personId,
            String qualificationId,
            @Nullable Validity first,
            @Nullable Validity next) implements ForAliasesToo {
        @Override
        public Qualified about(String otherId) {
            return new Qualified(otherId, qualificationId, first, next);
        }

        @Override
        public String subject() {
            return "qualified:" + personId + ":" + qualificationId;
        }
    }

    record PersonErased(String id) implements Stop {
        @Override
        public String subject() {
            return "erased:" + id;
        }
    }

    /** A record that never had a person. It has no id, so it goes by a keyed fingerprint of its number. */
    record RecordErased(String fingerprint) implements Stop {
        @Override
        public String subject() {
            return "erased:" + fingerprint;
        }
    }

    record PinWithdrawn(String visitorId) implements Stop {
        @Override
        public String subject() {
            return "pin:" + visitorId;
        }
    }

    record VisitorErased(String visitorId) implements Stop {
        @Override
        public String subject() {
            return "erased:" + visitorId;
        }
    }

    record ApiTokenRevoked(String tokenId) implements Stop {
        @Override
        public String subject() {
            return "api-token:" + tokenId;
        }
    }

    record JoinKeyRevoked(String keyId) implements Stop {
        @Override
        public String subject() {
            return "join-key:" + keyId;
        }
    }

    record SiteLockdown(boolean on) implements OfKiosks {
        @Override
        public String subject() {
            return "lockdown:site";
        }
    }

    record GroupLockdown(String groupId, boolean on) implements OfKiosks {
        @Override
        public String subject() {
            return "lockdown:" + groupId;
        }
    }

    /** The kiosk's own switch. */
    record KioskLockdown(String kioskId, boolean on) implements OfKiosks {
        @Override
        public String subject() {
            return "lockdown:" + kioskId;
        }
    }

    /** The move itself does not come back. It only tells which group's lockdown should reach the kiosk. */
    record KioskMoved(String kioskId, @Nullable String groupId) implements OfKiosks {
        public static final String SUBJECTS = "moved:";

        @Override
        public String subject() {
            return SUBJECTS + kioskId;
        }
    }

    /**
     * The token is that of the device which was enrolled last. Every earlier token has ended.
     *
     * @param codeMadeAt only in the note of an enrollment by a code
     */
    record KioskDevice(
            String kioskId,
            @Nullable String tokenHash,
            boolean revoked,
            @Nullable Instant codeMadeAt) implements OfKiosks {
        @Override
        public String subject() {
            return "device:" + kioskId;
        }
    }

    /**
     * A revocation has ended the codes that were made for the kiosk until then. It has a subject of its own, because a
     * restored hub may take such a code, and then has a newer note about the device.
     */
    record CodesRevoked(String kioskId) implements OfKiosks {
        @Override
        public String subject() {
            return "codes:" + kioskId;
        }
    }

    /**
     * An edit has changed what some kiosk sees of people. That kiosk may read rows under the new rule with their old hashes,
     * so no digest would show that a restore has undone the edit. Each note has its own subject, because a later edit does
     * not replace it.
     */
    record ViewsChanged(UUID id) implements Stop {
        public static ViewsChanged byThisEdit() {
            return new ViewsChanged(UUID.randomUUID());
        }

        @Override
        public String subject() {
            return "views:" + id;
        }
    }
}
