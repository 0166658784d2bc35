package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.provisioning.plan.Pull;
import dev.smartbox.provisioning.plan.Roster;
import java.time.Clock;
import java.time.ZoneId;

/** A client of one ErgoFlow. Each method signs in afresh, and throws {@link UpstreamFailure} if it cannot finish. */
public final class ErgoFlow implements AutoCloseable {
    private final Endpoint endpoint;
    private final Profile profile;
    private final Patience patience;
    private final ClientTime time;
    private final Wire wire;

    public ErgoFlow(Endpoint endpoint, Clock clock) {
        this(endpoint, clock, Patience.DEFAULT);
    }

    ErgoFlow(Endpoint endpoint, Clock clock, Patience patience) {
        this.endpoint = endpoint;
        this.profile = endpoint.profile();
        this.patience = patience;
        this.time = new ClientTime(clock, ZoneId.of(profile.zone()));
        this.wire = new Wire(endpoint, time, patience.reply());
    }

    /** Reads all people, groups and members. A list that lacks something expected is read a second time. */
    public Pull pull(Roster expected) {
        Pull pull = new Puller(new Pages(signIn(), profile), profile, patience).pull(expected, time);

        // Member lists that close() cut off would otherwise pass for unreadable ones.
        wire.requireOpen();
        return pull;
    }

    /** Signs in and reads one page of people. */
    public Probe probe() {
        return new PeopleList(new Pages(signIn(), profile), profile).probe(time);
    }

    /** Tells ErgoFlow of a visitor. Sending one notice again is safe, thanks to its key. */
    public void reportVisitor(VisitorNotice notice) {
        String path = profile.visitorPath();
        if (path == null) {
            throw new UpstreamFailure("Visitors are not reported until the profile's visitorPath is set.");
        }
        Request request = Request.post("the visitor notice", path, notice);
        signIn().call(request.withHeader("Idempotency-Key", notice.idempotencyKey()), Replies::receipt);
    }

    /** Also aborts any call that is under way on another thread. */
    @Override
    public void close() {
        wire.close();
    }

    private Session signIn() {
        return new Session(new Caller(wire, time, patience), endpoint);
    }
}
