package org.disipa.input;

import org.disipa.text.Message;

/** A fault after which the rest of a file cannot be read. */
final class FormatException extends Exception {
    private final int line;
    private final Message reason;

    FormatException(int line, String key, Object... arguments) {
        super(key);
        this.line = line;
        this.reason = Message.of(key, arguments);
    }

    Fault in(TextFile file) {
        return new Fault(file.location(), line, "", reason);
    }
}
