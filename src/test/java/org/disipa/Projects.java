package org.disipa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.disipa.input.InputException;
import org.disipa.input.ProjectFile;
import org.disipa.text.Figures;
import org.disipa.text.Words;

/** A small project that analyses in a moment, and ways to vary it. */
public final class Projects {
    public static final String SMALL = """
            format: 1
            project: {name: Small, date: 2026-12-20}
            units: {force: kN, length: m}
            building:
              hysteresis: {law: bilinear, hardening: 0.03}
              storeys:
                - {height: 3.5, weight: 3000, stiffness: 90000, yield_drift: 0.005}
                - {height: 3, weight: 3000, stiffness: 80000, yield_drift: 0.005}
                - {height: 3, weight: 2400, stiffness: 60000, yield_drift: 0.005}
            retrofit:
              device: {type: custom, stiffness: 30000, yield_force: 180, hardening: 0.02, ductility_capacity: 8}
              layout: [5, 4, 1]
            site:
              hazard: {curves: [{type: power-law, k: 0.0001, r: 3}], unit: g}
              motions:
                simulate: {model: sct-1985, count: 4, seed: 1}
            criteria:
              service: {rate: 0.02, drift: 0.003}
              ultimate: {rate: 0.002, drift: 0.015, ductility: 4}
            """;

    private Projects() {}

    /** The text with each of the pairs' first replaced by its second. */
    public static String edit(String text, String... pairs) {
        String edited = text;
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(edited).contains(pairs[i]);
            edited = edited.replace(pairs[i], pairs[i + 1]);
        }
        return edited;
    }

    public static String small(String... pairs) {
        return edit(SMALL, pairs);
    }

    /** The small project on one record, from a file that holds {@link #record}. */
    public static String recorded(String file) {
        return small(
                "simulate: {model: sct-1985, count: 4, seed: 1}",
                "records: [{file: " + file + ", unit: m/s2, dt: 0.02}]",
                "k: 0.0001",
                "k: 0.00002");
    }

    public static String record(int index) {
        return Fixtures.strongPhase(index).acceleration().stream()
                .mapToObj(value -> Figures.of(value, 5))
                .collect(Collectors.joining("\n"));
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    public static ProjectFile open(Path folder, String text) {
        return ProjectFile.open(write(folder, "project.yaml", text));
    }

    /** Each fault as the terminal shows it, without the folder. */
    public static List<String> faults(Runnable reading) {
        try {
            reading.run();
            return List.of();
        } catch (InputException bad) {
            return bad.faults().stream()
                    .map(fault ->
                            fault.place().replaceFirst("^[^:]*/", "") + ": " + new Words("en").say(fault.message()))
                    .toList();
        }
    }
}
