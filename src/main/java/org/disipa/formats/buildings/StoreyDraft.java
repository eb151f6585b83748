package org.disipa.formats.buildings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.disipa.formats.PlanData;
import org.disipa.formats.StoreyData;
import org.disipa.text.Message;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** Gathers a building's values, and what must be said of them, while its tables are read. */
final class StoreyDraft {
    /** A top storey this many times as stiff as the bottom one suggests a table that is upside down. */
    private static final double UPSIDE_DOWN = 1.2;

    private static final MathContext FIGURES = new MathContext(6);

    private final List<StoreyData.Entry> storeys;
    private final List<Message> notes = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();

    /** The labels, and all the values that follow, run from the bottom up. */
    StoreyDraft(List<String> labels) {
        storeys = new ArrayList<>(labels.stream()
                .map(label -> new StoreyData.Entry(label, new LinkedHashMap<>()))
                .toList());
    }

    /** A value that was computed, and not read, is written to six figures. */
    static StoreyData.Value rounded(double number, Unit unit) {
        return new StoreyData.Value(new BigDecimal(number, FIGURES).doubleValue(), unit);
    }

    static StoreyData.Value fromSi(double value, Unit unit) {
        return rounded(value / unit.factor(), unit);
    }

    /** Gives the values that were put under a key, in SI. */
    Series si(String key) {
        return Series.of(
                storeys,
                storey -> Objects.requireNonNull(storey.values().get(key)).si());
    }

    void putBackbone(int storey, List<StoreyData.Point> backbone) {
        StoreyData.Entry entry = storeys.get(storey);
        storeys.set(storey, new StoreyData.Entry(entry.label(), entry.values(), backbone));
    }

    void put(String key, List<StoreyData.Value> values) {
        for (int i = 0; i < values.size(); i++) {
            storeys.get(i).values().put(key, values.get(i));
        }
        if (key.equals("stiffness")
                && values.get(values.size() - 1).si()
                        > UPSIDE_DOWN * values.get(0).si()) {
            warn("warning.stiffer-on-top");
        }
    }

    void note(String key, Object... arguments) {
        notes.add(Message.of(key, arguments));
    }

    void warn(String key, Object... arguments) {
        warnings.add(Message.of(key, arguments));
    }

    StoreyData finish(String format, OptionalDouble period) {
        return finish(format, period, Optional.empty());
    }

    StoreyData finish(String format, OptionalDouble period, Optional<PlanData> plan) {
        return new StoreyData(
                format,
                List.copyOf(storeys),
                List.copyOf(notes),
                warnings.stream().distinct().toList(),
                period,
                plan);
    }
}
