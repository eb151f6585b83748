package org.disipa.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.disipa.text.Resources;

/** A file that has been read. */
final class TextFile {
    static final int LARGEST_MEGABYTES = 64;

    private final InputFile identity;
    private final byte[] bytes;

    private TextFile(String name, byte[] bytes, Optional<Path> path) {
        this.identity = new InputFile(name, sha256(bytes), path);
        this.bytes = bytes;
    }

    static TextFile read(String name, Path path) throws IOException {
        return new TextFile(name, Files.readAllBytes(path), Optional.of(path));
    }

    static TextFile builtIn(String name) {
        return new TextFile(name, Resources.bytes(name), Optional.empty());
    }

    InputFile identity() {
        return identity;
    }

    /** How to find it, for error messages. */
    String location() {
        return identity.path().map(Path::toString).orElse(identity.name());
    }

    byte[] bytes() {
        return bytes.clone();
    }

    /** A byte-order mark decides the encoding; without one, whatever is not UTF-8 is taken for Windows-1252. */
    String text() {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
