package dev.smartbox.kiosk.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/** JSON with a checksum in front. H2 does not check a page's content, so it would not notice a damaged value. */
public final class ChecksummedJson {
    private static final int LENGTH = 8;

    private ChecksummedJson() {}

    public static String of(Object value) {
        String json = Json.write(value);
        return checksum(json) + json;
    }

    public static <T> T read(String stored, Class<T> type) {
        return Json.read(verified(stored), type);
    }

    /** The JSON, or a {@link StoreFailure} if it does not match its checksum. */
    public static String verified(String stored) {
        String json = stored.substring(Math.min(LENGTH, stored.length()));
        if (!stored.startsWith(checksum(json))) {
            throw StoreFailure.damage(Message.of("store.checksum"));
        }
        return json;
    }

    private static String checksum(String json) {
        CRC32C crc = new CRC32C();
        crc.update(json.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
