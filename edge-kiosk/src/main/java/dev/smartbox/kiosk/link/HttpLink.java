package dev.smartbox.kiosk.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.kiosk.failure.KioskFailure;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.time.CertificateTimes;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.CommandPermit;
import dev.smartbox.protocol.wire.CommandResult;
import dev.smartbox.protocol.wire.Enrollment;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.HandedKeys;
import dev.smartbox.protocol.wire.HandedNotes;
import dev.smartbox.protocol.wire.KioskReport;
import dev.smartbox.protocol.wire.Receipt;
import dev.smartbox.protocol.wire.Upload;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The real link. */
public final class HttpLink implements HubLink {
    /**
     * A 1.1.0 hub leaves closed dates and the application out of the pages of a kiosk that does not name them. The kiosk
     * would then admit people on a closed date while it is offline. Later hubs do not read this list, so it never grows.
     */
    private static final String FEATURES = "commands,lockdown,settings,sign-in,validUntil,rule.admit,rule.admit.groups,"
            + "rule.admit.users,rule.closed,rule.closed.from,rule.closed.to,rule.hours,rule.hours.days,rule.hours.from,"
            + "rule.hours.to,rule.maxOfflineHours";

    private final HubHttp http;

    /** It is never stored, so a copy of the data folder gets another one. The hub finds clones by it. */
    private final UUID process = UUID.randomUUID();

    /** For the times, see {@link HubTrust#context}. */
    public HttpLink(Membership membership, CertificateTimes times) {
        http = new HubHttp(membership.hub(), membership.token(), times);
    }

    /**
     * Trades a one-time code for a membership.
     *
     * @throws Failure with the reason
     */
    public static Membership enroll(HubAddress hub, String code, CertificateTimes times) {
        try (HubHttp http = new HubHttp(hub, null, times)) {
            Enrollment given = http.post("/machines/enroll", new Enrollment.Request(code.strip()), Enrollment.class);
            if (!given.token().matches("[!-~]{1,1000}")) {
                throw HubFailure.because("link.no-token");
            }
            return new Membership(hub, given.siteId(), given.machineId(), given.token(), false);
        } catch (HubFailure e) {
            Message failed = Message.of("link.not-enrolled", hub.url(), HubFailure.withFullStop(e.reason()));
            throw new KioskFailure(
                    e.mayHaveBeenHeeded()
                            ? Message.sentences(List.of(failed, Message.of("link.code-may-be-spent")))
                            : failed,
                    e);
        }
    }

    @Override
    public FeedPage sync(Poll poll) {
        String query = "since=" + poll.since() + "&applied=" + poll.applied() + "&wait="
                + poll.maxWait().toSeconds() + "&process=" + process + "&note="
                + URLEncoder.encode(poll.lastNote(), UTF_8) + "&protocol=" + FeedPage.PROTOCOL + "&features="
                + FEATURES;
        String settings = poll.settingsTag() == null ? "" : "&settings=" + URLEncoder.encode(poll.settingsTag(), UTF_8);
        return http.get("/machines/me/sync?" + query + settings, poll.maxWait(), FeedPage.class);
    }

    @Override
    public HandedNotes.Taken handBack(HandedNotes notes) {
        return http.post("/machines/me/notes", notes, HandedNotes.Taken.class);
    }

    @Override
    public Receipt upload(Upload upload) {
        return http.post("/machines/me/events", upload, Receipt.class);
    }

    @Override
    public void report(KioskReport report) {
        http.post("/machines/me/status", report);
    }

    @Override
    public void keepDataKey(HandedKeys keys) {
        http.post("/machines/me/data-key", keys);
    }

    @Override
    public CommandPermit startCommand(String id) {
        return http.post("/machines/me/commands/" + id + "/start", Map.of(), CommandPermit.class);
    }

    @Override
    public void finishCommand(String id, CommandResult result) {
        http.post("/machines/me/commands/" + id + "/result", result);
    }

    @Override
    public void close() {
        http.close();
    }
}
