package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.smartbox.protocol.text.InvalidValue;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The body of {@code POST /machines/join}. A kiosk repeats it every few seconds until an admin has accepted it.
 *
 * @param secret 256 random bits in lower-case hex, which the kiosk keeps only in memory. They become its token once it is
 *     accepted, so a lost reply loses nothing
 * @param key from the join file
 * @param siteId of a kiosk that was enrolled before. A kiosk of this site may ask without a key
 * @param machineId the id that such a kiosk had
 * @param dataKeyIds only from a locked SD card, which cannot open its files: the key that opens them. An SD card that
 *     has just made a new key also names the one before it, while that still opens them all
 */
public record JoinCall(
        String secret,
        String hostname,
        @Nullable String key,
        @Nullable String siteId,
        @Nullable String machineId,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> dataKeyIds) {
    /** No letter or digit that could be misread as another. */
    private static final String READABLE = "ABCDEFGHJKMNPQRSTUVWXYZ23456789";

    private static final int CODE_LENGTH = 8;
    private static final int MAX_KEY_IDS = 2;

    /**
     * The reply. While the kiosk waits, it has no {@code machineId}.
     *
     * @param dataKey for a locked SD card that was accepted as the same kiosk. One that is accepted without it starts
     *     with empty files
     */
    public record Answer(
            String siteId,
            @Nullable String machineId,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            DataKeyCopy dataKey) {}

    public JoinCall {
        if (dataKeyIds != null
                && (dataKeyIds.isEmpty()
                        || dataKeyIds.size() > MAX_KEY_IDS
                        || !dataKeyIds.stream().allMatch(DataKeyCopy::isId))) {
            throw new InvalidValue("value.data-key-ids");
        }
    }

    /** What the kiosk shows and an admin types, such as {@code K7MX-2PQR}. It comes from the secret, and tells nothing of it. */
    public String code() {
        BigInteger rest = new BigInteger(1, Sha256.of("join code " + secret));
        BigInteger base = BigInteger.valueOf(READABLE.length());
        StringBuilder code = new StringBuilder();
        while (code.length() < CODE_LENGTH) {
            code.append(READABLE.charAt(rest.mod(base).intValue()));
            rest = rest.divide(base);
        }
        return code.insert(CODE_LENGTH / 2, '-').toString();
    }

    @Override
    public String toString() {
        return "JoinCall[hidden]";
    }
}
