package org.disipa.text;

import java.util.List;
import org.disipa.Internal;

/**
 * A key into the message files and the values for its places {0}, {1}…. A value is text, a number, another message or
 * a list of those.
 */
public record Message(String key, List<Object> arguments) {
    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** Puts a direction's name before the message, unless the name is empty. */
    public Message under(String direction) {
        return direction.isEmpty() ? this : of("summary.direction", direction, this);
    }

    /** Puts a line's name before the message, unless the name is empty. */
    @Internal
    public Message onLine(String line) {
        return line.isEmpty() ? this : of("summary.line", line, this);
    }
}
