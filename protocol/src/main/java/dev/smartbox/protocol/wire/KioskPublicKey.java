package dev.smartbox.protocol.wire;

/**
 * The public half of the RSA key that a kiosk signs tokens with. Its JSON is a JSON Web Key (RFC 7517), so a JOSE library
 * can parse {@code Json.write(key)}. It has no field for a private part.
 *
 * @param kty always {@code RSA}
 * @param kid the key's SHA-256 thumbprint (RFC 7638), which is also in the header of each token
 * @param n the modulus of {@link #BITS} bits, in base64url
 * @param e the exponent, in base64url
 */
public record KioskPublicKey(String kty, String kid, String n, String e) {
    public static final int BITS = 2048;
}
