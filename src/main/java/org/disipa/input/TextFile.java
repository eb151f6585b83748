package org.disipa.input;

import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.disipa.text.Resources;
import org.disipa.units.Bytes;

/**
 * A file that has been read.
 *
 * @param key the same for one file however it was named
 * @param location how to find it, for error messages
 */
record TextFile(InputFile identity, String key, String location, Bytes content) {
    static TextFile builtIn(String name) {
        Bytes content = Bytes.of(Resources.bytes(name));
        return new TextFile(new InputFile(name, content.sha256(), Optional.empty()), name, name, content);
    }

    /** A byte-order mark decides the encoding; without one, whatever is not UTF-8 is taken for Windows-1252. */
    String text() {
        int mark = content.size() < 2 ? 0 : content.buffer().getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return StandardCharsets.UTF_16.decode(content.buffer()).toString();
        }
        try {
            String text =
                    StandardCharsets.UTF_8.newDecoder().decode(content.buffer()).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName("windows-1252").decode(content.buffer()).toString();
        }
    }
}
