package dev.smartbox.provisioning.ergoflow;

import java.util.List;

/**
 * What the connection test saw on the first page of people.
 *
 * @param pageSize how many records the page held
 * @param clockOffsetSeconds how far ErgoFlow's clock is ahead of this machine's
 * @param warnings sentences for the admin
 */
public record ConnectionProbe(List<String> fieldNames, int pageSize, long clockOffsetSeconds, List<String> warnings) {}
