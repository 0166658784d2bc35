package dev.smartbox.kiosk.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** Reads an authority's file. */
public final class Certificates {
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----");

    private Certificates() {}

    /** The certificates of a PEM or DER file, as PEM. Private keys are left out. Empty if there is no certificate. */
    public static String pemOf(byte[] file) {
        String blocks = BLOCK.matcher(new String(file, ISO_8859_1))
                .results()
                .map(block -> block.group() + "\n")
                .collect(joining());
        StringBuilder pem = new StringBuilder();
        try {
            for (X509Certificate certificate : in(blocks.isEmpty() ? file : blocks.getBytes(ISO_8859_1))) {
                pem.append("-----BEGIN CERTIFICATE-----\n")
                        .append(Base64.getMimeEncoder().encodeToString(certificate.getEncoded()))
                        .append("\n-----END CERTIFICATE-----\n");
            }
            return pem.toString();
        } catch (CertificateException notACertificate) {
            return "";
        }
    }

    static List<X509Certificate> in(byte[] file) throws CertificateException {
        return CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(file)).stream()
                .map(X509Certificate.class::cast)
                .toList();
    }
}
