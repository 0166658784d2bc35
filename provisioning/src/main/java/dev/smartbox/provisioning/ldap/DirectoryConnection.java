package dev.smartbox.provisioning.ldap;

import com.unboundid.asn1.ASN1OctetString;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.Filter;
import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPConnectionOptions;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.LDAPURL;
import com.unboundid.ldap.sdk.ResultCode;
import com.unboundid.ldap.sdk.SearchRequest;
import com.unboundid.ldap.sdk.SearchResult;
import com.unboundid.ldap.sdk.SearchResultEntry;
import com.unboundid.ldap.sdk.SearchResultReference;
import com.unboundid.ldap.sdk.SearchScope;
import com.unboundid.ldap.sdk.controls.SimplePagedResultsControl;
import com.unboundid.ldap.sdk.extensions.StartTLSExtendedRequest;
import com.unboundid.util.ssl.HostNameSSLSocketVerifier;
import dev.smartbox.protocol.text.Message;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** One signed-in connection to a directory. A search gives all its entries, or throws. Referrals are never followed. */
final class DirectoryConnection implements AutoCloseable {
    /** Active Directory gives at most 1,000 entries to a page. */
    private static final int PAGE = 1000;

    private static final Duration LONGEST_CONNECT = Duration.ofSeconds(10);

    private final LDAPConnection ldap;
    private final Directory.Limits limits;
    private final long opened = System.nanoTime();
    private volatile boolean closed;

    DirectoryConnection(Directory.Limits limits) {
        this.limits = limits;
        LDAPConnectionOptions options = new LDAPConnectionOptions();
        options.setConnectTimeoutMillis(
                (int) Math.min(LONGEST_CONNECT.toMillis(), limits.answer().toMillis()));
        options.setResponseTimeoutMillis(limits.answer().toMillis());
        options.setExtendedOperationResponseTimeoutMillis(
                StartTLSExtendedRequest.STARTTLS_REQUEST_OID, limits.answer().toMillis());
        // With a reader thread of its own, a race in the library can leave StartTLS only 50 ms for each reply.
        options.setUseSynchronousMode(true);
        options.setFollowReferrals(false);
        options.setSSLSocketVerifier(new HostNameSSLSocketVerifier(true));
        ldap = new LDAPConnection(options);
    }

    /** The password goes out only after TLS is up, if the address needs it. */
    void signIn(DirectorySettings settings, String password) throws LDAPException {
        LDAPURL address = settings.address();
        boolean tlsFromStart = address.getScheme().equals("ldaps");
        if (tlsFromStart) {
            ldap.setSocketFactory(tls(settings).getSocketFactory());
        }
        ldap.connect(address.getHost(), address.getPort());
        if (!tlsFromStart && settings.needsTls()) {
            startTls(settings);
        }
        ldap.bind(settings.bindDn(), password);
    }

    private void startTls(DirectorySettings settings) throws LDAPException {
        try {
            if (!ldap.processExtendedOperation(new StartTLSExtendedRequest(tls(settings)))
                    .getResultCode()
                    .equals(ResultCode.SUCCESS)) {
                throw new DirectoryFailure(Message.of("ldap.no-tls"));
            }
        } catch (LDAPException e) {
            if (!e.getResultCode().isClientSideResultCode()) {
                throw new DirectoryFailure(Message.of("ldap.no-tls"));
            }
            throw e;
        }
    }

    private static SSLContext tls(DirectorySettings settings) {
        try {
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            for (X509Certificate authority : settings.authorities()) {
                trusted.setCertificateEntry(String.valueOf(trusted.size()), authority);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
            trust.init(trusted.size() == 0 ? null : trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException("Every JDK has TLS", e);
        }
    }

    /** An empty name gives what the server says of itself. */
    Optional<Entry> entry(String dn, String... attributes) throws LDAPException {
        return Optional.ofNullable(ldap.getEntry(dn, attributes));
    }

    /** Only the first few, for a look. */
    List<SearchResultEntry> first(int count, String base, Filter filter, String... attributes) throws LDAPException {
        SearchRequest request = new SearchRequest(base, SearchScope.SUB, filter, attributes);
        request.setControls(new SimplePagedResultsControl(count));
        return ldap.search(request).getSearchEntries().stream().limit(count).toList();
    }

    /** Gives the addresses of the parts that the server left to others. */
    List<String> each(String base, Filter filter, List<String> attributes, Consumer<Entry> action)
            throws LDAPException {
        SearchRequest request = new SearchRequest(base, SearchScope.SUB, filter, attributes.toArray(String[]::new));
        List<String> referrals = new ArrayList<>();
        ASN1OctetString cookie = null;
        int count = 0;
        do {
            requireTimeLeft();
            request.setControls(new SimplePagedResultsControl(PAGE, cookie));
            SearchResult page = ldap.search(request);
            count += page.getEntryCount();
            if (count > limits.entries()) {
                throw new DirectoryFailure(Message.of("ldap.too-many", limits.entries()));
            }
            page.getSearchEntries().forEach(action);
            for (SearchResultReference reference : page.getSearchReferences()) {
                referrals.addAll(List.of(reference.getReferralURLs()));
            }
            SimplePagedResultsControl more = SimplePagedResultsControl.get(page);
            if (more == null && cookie != null) {
                throw new DirectoryFailure(Message.of("ldap.pages-broke-off"));
            }
            cookie = (more != null && more.moreResultsToReturn()) ? more.getCookie() : null;
        } while (cookie != null);
        return referrals;
    }

    void requireTimeLeft() {
        if (closed || System.nanoTime() - opened > limits.pull().toNanos()) {
            throw new DirectoryFailure(Message.of("ldap.too-slow", limits.pull().toMinutes()));
        }
    }

    /** It may come from another thread, and ends a search that is waiting. */
    @Override
    public void close() {
        closed = true;
        ldap.close();
    }
}
