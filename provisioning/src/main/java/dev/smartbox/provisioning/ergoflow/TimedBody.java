package dev.smartbox.provisioning.ergoflow;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpTimeoutException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A reply's body that fails at a deadline. The HTTP client's own timeout may end with the headers. */
final class TimedBody extends FilterInputStream {
    private final CompletableFuture<Boolean> finished = new CompletableFuture<>();
    private final long deadline;

    /** The deadline is a reading of {@link System#nanoTime}. */
    TimedBody(InputStream body, long deadline) {
        super(body);
        this.deadline = deadline;

        // Closing the stream is what wakes a blocked reader.
        var unused = finished.completeOnTimeout(false, deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
                .thenRun(() -> closeQuietly(body));
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            return super.read(buffer, offset, length);
        } catch (IOException e) {
            throw System.nanoTime() - deadline >= 0 ? new HttpTimeoutException("The body stalled") : e;
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public void close() {
        finished.complete(true);
    }

    private static void closeQuietly(InputStream body) {
        try {
            body.close();
        } catch (IOException alreadyBroken) {
            // Nothing is left to release.
        }
    }
}
