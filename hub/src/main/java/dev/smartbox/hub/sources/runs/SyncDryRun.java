package dev.smartbox.hub.sources.runs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.sources.ergoflow.SyncConfig;
import dev.smartbox.hub.sources.registry.DirectoryChange;
import dev.smartbox.hub.sources.registry.DirectoryConfig;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.ergoflow.ConnectionProbe;
import dev.smartbox.provisioning.ergoflow.ErgoFlowFailure;
import dev.smartbox.provisioning.ldap.DirectoryFailure;
import dev.smartbox.provisioning.ldap.DirectoryProbe;
import dev.smartbox.provisioning.plan.Plan;
import dev.smartbox.provisioning.plan.RunNote;
import dev.smartbox.provisioning.plan.UnusablePull;
import io.helidon.http.Status;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks a source and changes nothing: the connection test and the preview. */
public final class SyncDryRun {
    public static final int MAX_PREVIEW_CHANGES = 5000;

    /** The result of a connection test. */
    public sealed interface Connection {}

    /** The hub signed in to ErgoFlow and read one page. */
    public record Connected(boolean ok, @JsonUnwrapped ConnectionProbe seen) implements Connection {}

    /** The hub signed in to a directory and read a few people. */
    public record DirectoryRead(boolean ok, @JsonUnwrapped DirectoryProbe seen) implements Connection {}

    /** It could not, and the message says why. */
    public record Failed(boolean ok, Message message) implements Connection {}

    /**
     * What a run would do now.
     *
     * @param changes the first of {@code changesTotal}: holds, skips and deactivations before the rest
     */
    public record Preview(
            boolean ok,
            @JsonUnwrapped RunCounts counts,
            List<RunChange> changes,
            int changesTotal,
            List<Message> warnings) {
        static Preview of(Plan plan, List<RunNote> notes, List<Message> warnings) {
            return new Preview(
                    true,
                    RunCounts.totalsOf(plan)
                            .plus(RunCounts.ofNotes(notes))
                            .plus(RunCounts.ofGroups(plan.groups().changes())),
                    notes.stream()
                            .limit(MAX_PREVIEW_CHANGES)
                            .map(note -> RunChange.of(note, null))
                            .toList(),
                    notes.size(),
                    warnings);
        }
    }

    private final Fetchers fetchers;

    /** A preview holds the whole workforce in memory twice over. */
    private final Semaphore previewing = new Semaphore(1);

    public SyncDryRun(Fetchers fetchers) {
        this.fetchers = fetchers;
    }

    public Connection test(String sourceId) {
        return tried(fetchers.of(fetchers.source(sourceId))::test);
    }

    /** For what is typed in ErgoFlow's form. */
    public Connection test(SyncConfig unsaved) {
        return tried(() -> fetchers.test(unsaved));
    }

    /** For what is typed in a directory's form. {@code stored} is null for a new one. */
    public Connection test(DirectoryChange typed, @Nullable DirectoryConfig stored) {
        return tried(() -> fetchers.test(typed, stored));
    }

    private static Connection tried(Supplier<Connection> test) {
        try {
            return test.get();
        } catch (ErgoFlowFailure | DirectoryFailure | Refusal failure) {
            return new Failed(false, Message.from(failure));
        }
    }

    public Preview preview(String sourceId) {
        Fetcher fetcher = fetchers.of(fetchers.source(sourceId));
        if (!previewing.tryAcquire()) {
            throw Refusal.conflict("preview_running");
        }
        try {
            return fetcher.preview();
        } catch (ErgoFlowFailure | DirectoryFailure | UnusablePull failure) {
            throw new Refusal(Status.BAD_GATEWAY_502, "upstream_failed", Message.from(failure));
        } finally {
            previewing.release();
        }
    }
}
