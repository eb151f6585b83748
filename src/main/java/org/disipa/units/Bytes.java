package org.disipa.units;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The immutable content of a file. */
public final class Bytes {
    private final byte[] bytes;
    private final String sha256;

    private Bytes(byte[] bytes) {
        this.bytes = bytes;
        this.sha256 = HexFormat.of().formatHex(digest().digest(bytes));
    }

    /** Takes the array over: the caller must not change it. */
    public static Bytes of(byte[] bytes) {
        return new Bytes(bytes);
    }

    public static Bytes of(String text) {
        return new Bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public int size() {
        return bytes.length;
    }

    public String sha256() {
        return sha256;
    }

    public InputStream stream() {
        return new ByteArrayInputStream(bytes);
    }

    public String text(Charset encoding) {
        return new String(bytes, encoding);
    }

    public ByteBuffer buffer() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
    }

    public byte[] toArray() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes those && sha256.equals(those.sha256);
    }

    @Override
    public int hashCode() {
        return sha256.hashCode();
    }
}
