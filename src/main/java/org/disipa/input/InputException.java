package org.disipa.input;

import java.util.List;

/** The user's files cannot be used as they are. */
public final class InputException extends RuntimeException {
    private final List<Fault> faults;

    public InputException(List<Fault> faults) {
        super(faults.toString());
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }
}
