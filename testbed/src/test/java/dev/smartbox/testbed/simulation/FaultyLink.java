package dev.smartbox.testbed.simulation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.link.HubFailure;
import dev.smartbox.kiosk.link.HubLink;
import dev.smartbox.protocol.wire.CommandPermit;
import dev.smartbox.protocol.wire.CommandResult;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.HandedKeys;
import dev.smartbox.protocol.wire.HandedNotes;
import dev.smartbox.protocol.wire.KioskReport;
import dev.smartbox.protocol.wire.Receipt;
import dev.smartbox.protocol.wire.Upload;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A kiosk's real link, on which the next request can be made to go wrong. */
final class FaultyLink implements HubLink {
    /** What happens to a request. */
    enum Fate {
        ARRIVES,
        REQUEST_LOST,
        REPLY_LOST,
        /** The hub gets it twice. */
        DOUBLED,
        /** It is lost for now, and reaches the hub at {@link #deliverStragglers}. */
        STRAGGLES
    }

    private final HubLink real;
    private final Consumer<FeedPage> onPage;
    private final Runnable onHandBack;
    private final List<Runnable> stragglers = new ArrayList<>();
    private final Set<String> permitted = new HashSet<>();
    private final List<String> finished = new ArrayList<>();
    private Fate next = Fate.ARRIVES;
    private Runnable beforeReply = () -> {};

    /** {@code onPage} sees each page that reaches the kiosk. */
    FaultyLink(HubLink real, Consumer<FeedPage> onPage, Runnable onHandBack) {
        this.onHandBack = onHandBack;
        this.real = real;
        this.onPage = onPage;
    }

    /** For the next request only. {@code meanwhile} runs once the hub has answered, before the kiosk hears. */
    void plan(Fate fate, Runnable meanwhile) {
        next = fate;
        beforeReply = meanwhile;
    }

    void deliverStragglers() {
        for (Runnable request : stragglers.reversed()) {
            try {
                request.run();
            } catch (HubFailure nobodyIsWaiting) {
                // A connection from before the hub's restart.
            }
        }
        stragglers.clear();
    }

    @Override
    public FeedPage sync(Poll poll) {
        FeedPage page = carry(() -> real.sync(poll));
        onPage.accept(page);
        return page;
    }

    @Override
    public HandedNotes.Taken handBack(HandedNotes notes) {
        HandedNotes.Taken taken = real.handBack(notes);
        onHandBack.run();
        return taken;
    }

    @Override
    public Receipt upload(Upload upload) {
        return carry(() -> real.upload(upload));
    }

    @Override
    public void report(KioskReport report) {
        real.report(report);
    }

    @Override
    public void keepDataKey(HandedKeys keys) {
        real.keepDataKey(keys);
    }

    @Override
    public CommandPermit startCommand(String id) {
        return carry(() -> {
            CommandPermit permit = real.startCommand(id);
            assertThat(permit.remainingMillis() == 0 || permitted.add(id))
                    .as("the hub permits a command once")
                    .isTrue();
            return permit;
        });
    }

    @Override
    public void finishCommand(String id, CommandResult result) {
        real.finishCommand(id, result);
        finished.add(id);
    }

    /** The commands whose results have reached the hub since the last call. */
    List<String> takeFinished() {
        List<String> ids = List.copyOf(finished);
        finished.clear();
        return ids;
    }

    private <T> T carry(Supplier<T> request) {
        Fate fate = next;
        Runnable meanwhile = beforeReply;
        plan(Fate.ARRIVES, () -> {});

        if (fate == Fate.STRAGGLES) {
            stragglers.add(() -> requireNonNull(request.get()));
        }
        if (fate == Fate.STRAGGLES || fate == Fate.REQUEST_LOST) {
            throw HubFailure.because("link.no-answer", "hub", 443);
        }
        T reply = request.get();
        if (fate == Fate.DOUBLED) {
            reply = request.get();
        }
        meanwhile.run();
        if (fate == Fate.REPLY_LOST) {
            throw HubFailure.because("link.too-slow");
        }
        return reply;
    }

    @Override
    public void close() {
        real.close();
    }
}
