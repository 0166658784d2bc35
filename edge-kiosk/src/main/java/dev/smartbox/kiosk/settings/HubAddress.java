package dev.smartbox.kiosk.settings;

import dev.smartbox.protocol.text.InvalidValue;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The hub's address, and which connections to it are allowed.
 *
 * @param url without a slash at its end
 * @param authority PEM certificates to trust in place of the system's
 * @param allowHttp whether plain HTTP to another computer is allowed
 */
public record HubAddress(String url, @Nullable String authority, boolean allowHttp) {
    private static final int MAX_LENGTH = 500;
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");

    /** Refuses a bad or unsafe address with a sentence. */
    public HubAddress {
        url = url.strip().replaceFirst("/+$", "");
        URI uri = parse(url);
        if (!isSecure(uri) && !allowHttp && !LOOPBACK.matcher(uri.getHost()).matches()) {
            throw new InvalidValue("link.plain-http");
        }
    }

    private static URI parse(String url) {
        try {
            URI uri = new URI(url);
            if (url.length() <= MAX_LENGTH
                    && (isSecure(uri) || "http".equalsIgnoreCase(uri.getScheme()))
                    && uri.getHost() != null
                    && uri.getPort() <= LocalSettings.MAX_PORT
                    && Stream.of(uri.getUserInfo(), uri.getQuery(), uri.getFragment())
                            .allMatch(Objects::isNull)) {
                return uri;
            }
            throw notAnAddress();
        } catch (URISyntaxException e) {
            throw notAnAddress();
        }
    }

    private static IllegalArgumentException notAnAddress() {
        return new InvalidValue("link.bad-address");
    }

    private static boolean isSecure(URI uri) {
        return "https".equalsIgnoreCase(uri.getScheme());
    }

    public boolean usesTls() {
        return isSecure(URI.create(url));
    }

    public String host() {
        return URI.create(url).getHost();
    }

    public int port() {
        int port = URI.create(url).getPort();
        int usual = usesTls() ? 443 : 80;
        return port < 0 ? usual : port;
    }

    /** The remembered authority, if the other address is on the same host. */
    public Optional<String> authorityFor(String otherUrl) {
        Pattern sameHost = Pattern.compile("(?i)https://" + Pattern.quote(host()) + "([:/].*)?");
        return Optional.ofNullable(authority)
                .filter(pem -> sameHost.matcher(otherUrl.strip()).matches());
    }

    /** Another address. The authority and the permission for plain HTTP are kept only for the same host. */
    public HubAddress movedTo(String otherUrl) {
        boolean sameHost = parse(otherUrl.strip()).getHost().equalsIgnoreCase(host());
        return new HubAddress(otherUrl, sameHost ? authority : null, sameHost && allowHttp);
    }

    public URI resolve(String path) {
        return URI.create(url + path);
    }
}
