package dev.smartbox.provisioning.ergoflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.net.http.HttpHeaders;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** The body of a reply, unpacked, with the character set that its headers declare. */
record ReplyBody(InputStream bytes, Charset charset) implements Closeable {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([^\\s\";]+)");

    /** Servers put these labels on UTF-8 by default, and neither could hold a Polish name. */
    private static final Set<Charset> MEANING_UTF_8 = Set.of(StandardCharsets.ISO_8859_1, StandardCharsets.US_ASCII);

    static ReplyBody of(HttpHeaders headers, InputStream sent) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(sent);
        int first = bytes.read();
        if (first < 0) {
            return new ReplyBody(bytes, UTF_8);
        }
        bytes.unread(first);
        boolean gzip = headers.firstValue("Content-Encoding")
                .filter(name -> name.matches("(?i)(x-)?gzip"))
                .isPresent();
        return new ReplyBody(gzip ? new GZIPInputStream(bytes) : bytes, declaredBy(headers));
    }

    /** UTF-8 if the name is missing or unknown. Text in another set is then refused as invalid JSON. */
    private static Charset declaredBy(HttpHeaders headers) {
        Matcher name = CHARSET.matcher(headers.firstValue("Content-Type").orElse(""));
        Charset charset = name.find() ? Charset.forName(name.group(1), UTF_8) : UTF_8;
        return MEANING_UTF_8.contains(charset) ? UTF_8 : charset;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
