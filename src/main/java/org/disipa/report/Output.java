package org.disipa.report;

import java.util.function.Supplier;

/** A file to write. Its content is made when it is asked for, so that many need not be held at once. */
public record Output(String name, Supplier<byte[]> content) {}
