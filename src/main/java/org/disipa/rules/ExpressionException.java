package org.disipa.rules;

import org.disipa.text.Message;

/** A formula that cannot be read, or whose units do not agree. */
public final class ExpressionException extends Exception {
    private final Message reason;

    ExpressionException(String key, Object... arguments) {
        super(key);
        this.reason = Message.of(key, arguments);
    }

    public Message reason() {
        return reason;
    }
}
