package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.protocol.text.Message;
import java.time.Duration;

/** How one exchange ended. */
sealed interface ExchangeResult<T> {
    /** A success, read to its end. */
    record Read<T>(T value) implements ExchangeResult<T> {}

    /** The connection failed or the body was cut, which may pass. */
    record Broken<T>(Message reason) implements ExchangeResult<T> {}

    /** A 409 that blames {@code clientTime}. */
    record WrongTime<T>() implements ExchangeResult<T> {}

    /** Any other status; {@code retryAfter} is zero if ErgoFlow named no wait. */
    record Rejected<T>(int status, Duration retryAfter) implements ExchangeResult<T> {}
}
