package org.disipa.input;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A file that went into a result.
 *
 * @param name as the project writes it, so that it says nothing of the machine
 * @param path absent for a file inside the program
 */
public record InputFile(String name, String sha256, Optional<Path> path) {}
