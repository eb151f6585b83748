package org.disipa.report.design;

import java.util.List;
import java.util.function.Function;
import org.disipa.design.Hardware;
import org.disipa.text.Message;

/** This class sets out notes that each line with devices has. */
final class LineNotes {
    private LineNotes() {}

    /** Gives a note once if every line has it, and under its line's name if not. */
    static List<Message> of(Hardware hardware, Function<Hardware, List<Message>> notes) {
        List<List<Message>> all = hardware.lines().values().stream().map(notes).toList();
        return hardware.lines().entrySet().stream()
                .flatMap(line -> notes.apply(line.getValue()).stream()
                        .map(note ->
                                all.stream().allMatch(each -> each.contains(note)) ? note : note.onLine(line.getKey())))
                .distinct()
                .toList();
    }
}
