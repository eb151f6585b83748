package org.disipa.input;

import java.util.Optional;
import java.util.function.Consumer;
import org.disipa.text.Message;

/** Where the files that a project names are kept. */
interface Shelf {
    /** The file that another one calls by this name; if there is none, the complaint says why. */
    Optional<TextFile> open(TextFile from, String name, Consumer<Message> complain);
}
