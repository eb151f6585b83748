package org.disipa.input;

import org.disipa.text.Message;

/**
 * Something wrong in a user's file.
 *
 * @param line from 1; 0 when it concerns the whole file
 * @param key the path to the value, as in {@code building.storeys[2].mass}; may be empty
 * @param message why it is wrong and what to do
 */
public record Fault(String file, int line, String key, Message message) {
    public String place() {
        return file + (line > 0 ? ":" + line : "") + (key.isEmpty() ? "" : ": " + key);
    }
}
