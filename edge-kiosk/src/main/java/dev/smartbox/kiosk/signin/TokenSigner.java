package dev.smartbox.kiosk.signin;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskPublicKey;
import java.text.ParseException;
import java.util.Optional;

/** Signs and checks with one RSA key. No other class of the kiosk uses the JOSE library, so it is loaded with this one. */
final class TokenSigner {
    private final RSAKey key;
    private final JWSSigner signer;
    private final JWSVerifier verifier;

    private TokenSigner(RSAKey key) throws JOSEException {
        this.key = key;
        signer = new RSASSASigner(key);
        verifier = new RSASSAVerifier(key);
    }

    static TokenSigner withNewKey() {
        try {
            return new TokenSigner(new RSAKeyGenerator(KioskPublicKey.BITS)
                    .keyIDFromThumbprint(true)
                    .generate());
        } catch (JOSEException e) {
            throw new IllegalStateException("Every JDK has RSA", e);
        }
    }

    /** Reads what {@link #privateJwk} wrote. */
    static Optional<TokenSigner> parse(String privateJwk) {
        try {
            return Optional.of(new TokenSigner(RSAKey.parse(privateJwk)));
        } catch (ParseException | JOSEException unusable) {
            return Optional.empty();
        }
    }

    String privateJwk() {
        return key.toJSONString();
    }

    KioskPublicKey publicKey() {
        return new KioskPublicKey(
                key.getKeyType().getValue(),
                key.getKeyID(),
                key.getModulus().toString(),
                key.getPublicExponent().toString());
    }

    String sign(String type, Record claims) {
        JWSHeader header = new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(new JOSEObjectType(type))
                .keyID(key.getKeyID())
                .build();
        JWSObject token = new JWSObject(header, new Payload(Json.write(claims)));
        try {
            token.sign(signer);
        } catch (JOSEException e) {
            throw new IllegalStateException("Every JDK has RS256", e);
        }
        return token.serialize();
    }

    /** The claims of a token of this type that this key has signed. Their times are not checked. */
    <T> Optional<T> verify(String token, String type, Class<T> claims) {
        try {
            JWSObject parsed = JWSObject.parse(token);
            boolean ours = JWSAlgorithm.RS256.equals(parsed.getHeader().getAlgorithm())
                    && new JOSEObjectType(type).equals(parsed.getHeader().getType())
                    && parsed.verify(verifier);
            return ours ? Optional.of(Json.read(parsed.getPayload().toString(), claims)) : Optional.empty();
        } catch (ParseException | JOSEException | RuntimeException malformed) {
            // The library throws unchecked exceptions for some malformed headers.
            return Optional.empty();
        }
    }
}
