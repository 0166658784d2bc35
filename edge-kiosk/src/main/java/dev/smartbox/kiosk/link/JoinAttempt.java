package dev.smartbox.kiosk.link;

import dev.smartbox.kiosk.settings.ClearMembership;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.JoinSettings;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.store.DataKey;
import dev.smartbox.kiosk.store.FolderLocked;
import dev.smartbox.kiosk.time.CertificateTimes;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.DataKeyCopy;
import dev.smartbox.protocol.wire.JoinCall;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Asks one hub to take this kiosk, until an admin accepts it. Its secret is only in memory. One thread asks. */
public final class JoinAttempt implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(JoinAttempt.class.getName());

    private static final Duration ASK_EVERY = Duration.ofSeconds(3);
    private static final Duration WHEN_BUSY = Duration.ofSeconds(20);
    private static final Duration WHEN_REFUSED = Duration.ofMinutes(1);
    private static final Duration WHEN_DELETED = Duration.ofMinutes(5);
    private static final int SECRET_BYTES = 32;

    private final HubAddress hub;
    private final HubHttp http;
    private final Function<String, JoinCall> callWithSecret;
    private final Supplier<Duration> uptime;
    private JoinCall call;
    private Duration due;
    private @Nullable Membership accepted;
    private @Nullable DataKey returnedKey;
    private volatile Progress progress;

    /**
     * What the screen shows.
     *
     * @param code null after an admin has deleted the request, until the kiosk asks again
     * @param problem null while the hub holds the request, so that an admin can accept it
     */
    public record Progress(@Nullable String code, @Nullable Message problem) {}

    /** The request of a new kiosk. */
    public static JoinAttempt with(JoinSettings file, CertificateTimes times, Supplier<Duration> uptime) {
        return new JoinAttempt(
                file.hub(),
                times,
                uptime,
                secret -> new JoinCall(secret, HostName.read(), file.key(), null, null, null));
    }

    /** The request of a kiosk that its hub has forgotten. */
    public static JoinAttempt after(
            Membership former, @Nullable String key, CertificateTimes times, Supplier<Duration> uptime) {
        return new JoinAttempt(
                former.hub(),
                times,
                uptime,
                secret -> new JoinCall(secret, HostName.read(), key, former.siteId(), former.kioskId(), null));
    }

    /** The request of an SD card that cannot open its files. It needs no join file. */
    public static JoinAttempt ofLockedCard(
            ClearMembership known, FolderLocked lock, CertificateTimes times, Supplier<Duration> uptime) {
        return new JoinAttempt(
                known.hub(),
                times,
                uptime,
                secret -> new JoinCall(
                        secret, HostName.read(), null, known.siteId(), known.kioskId(), known.keysThatOpen(lock)));
    }

    private JoinAttempt(
            HubAddress hub,
            CertificateTimes times,
            Supplier<Duration> uptime,
            Function<String, JoinCall> callWithSecret) {
        this.hub = hub;
        this.uptime = uptime;
        this.callWithSecret = callWithSecret;
        http = new HubHttp(hub, null, times);
        call = callWithSecret.apply(newSecret());
        due = uptime.get();
        progress = new Progress(call.code(), Message.of("waiting.asking"));
    }

    private static String newSecret() {
        byte[] secret = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    public Progress progress() {
        return progress;
    }

    /** Gives the membership once an admin has accepted the kiosk, and again at each later call. */
    public Optional<Membership> askIfDue() {
        if (accepted == null && uptime.get().compareTo(due) >= 0) {
            Duration rest = ask();
            due = uptime.get().plus(rest);
        }
        return Optional.ofNullable(accepted);
    }

    /** For a locked SD card that was accepted. Empty if an admin chose that it starts with empty files. */
    public Optional<DataKey> returnedKey() {
        return Optional.ofNullable(returnedKey);
    }

    private Duration ask() {
        try {
            JoinCall.Answer answer = http.post("/machines/join", call, JoinCall.Answer.class);
            if (call.siteId() != null && !call.siteId().equals(answer.siteId())) {
                throw HubFailure.otherSite();
            }
            if (answer.machineId() != null) {
                returnedKey = answer.dataKey() == null ? null : checked(answer.dataKey());
                accepted = new Membership(hub, answer.siteId(), answer.machineId(), call.secret(), false);
                LOG.info("The hub has accepted this kiosk");
            } else {
                show(call.code(), null);
            }
            return ASK_EVERY;
        } catch (HubFailure failure) {
            return afterFailure(failure);
        }
    }

    /** The key's id is computed from its secret. The id that the hub sent is not trusted. */
    private DataKey checked(DataKeyCopy copy) {
        DataKey key = new DataKey(HexFormat.of().parseHex(copy.secret()));
        if (call.dataKeyIds() == null || !call.dataKeyIds().contains(key.id())) {
            throw HubFailure.because("link.wrong-data-key");
        }
        return key;
    }

    private Duration afterFailure(HubFailure failure) {
        Message why = Message.of("waiting.failed", HubFailure.withFullStop(failure.reason()));
        return switch (failure.refusalStatus()) {
            case 403 -> {
                call = callWithSecret.apply(newSecret());
                show(null, Message.of("waiting.deleted", WHEN_DELETED.toMinutes()));
                yield WHEN_DELETED;
            }
            case 404, 405 -> {
                show(call.code(), Message.of("waiting.old-hub"));
                yield WHEN_REFUSED;
            }
            case 409 -> {
                call = callWithSecret.apply(newSecret());
                show(call.code(), Message.of("waiting.asking"));
                yield ASK_EVERY;
            }
            case 400, 401 -> {
                show(call.code(), why);
                yield WHEN_REFUSED;
            }
            case 429 -> {
                show(call.code(), why);
                yield WHEN_BUSY;
            }
            default -> {
                show(call.code(), why);
                yield ASK_EVERY;
            }
        };
    }

    private void show(@Nullable String code, @Nullable Message problem) {
        Progress next = new Progress(code, problem);
        if (!next.equals(progress)) {
            String waiting = "Waiting to join " + hub.url() + (code == null ? "" : " with joinCode " + code);
            LOG.info(problem == null ? waiting : waiting + ". " + problem);
        }
        progress = next;
    }

    @Override
    public void close() {
        http.close();
    }
}
