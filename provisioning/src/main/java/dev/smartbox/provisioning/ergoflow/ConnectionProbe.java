package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.protocol.text.Message;
import java.util.List;

/**
 * What the connection test saw on the first page of people.
 *
 * @param pageSize how many records the page held
 * @param clockOffsetSeconds how far ErgoFlow's clock is ahead of this machine's
 * @param numbers what the card numbers look like
 */
public record ConnectionProbe(
        List<String> fieldNames,
        int pageSize,
        long clockOffsetSeconds,
        Message numbers,
        int damagedNumbers,
        List<Message> warnings) {}
