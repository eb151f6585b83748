package org.disipa.input;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A file that went into a result.
 *
 * @param name as the project writes it, so that it says nothing of the machine
 * @param path absent for a file inside the program or inside a report
 */
public record InputFile(String name, String sha256, Optional<Path> path, boolean builtIn) {
    /** On the disk or, without a path, inside the program. */
    public InputFile(String name, String sha256, Optional<Path> path) {
        this(name, sha256, path, path.isEmpty());
    }
}
