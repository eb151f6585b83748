package org.disipa.report.building;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.report.Json;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.structure.Layout;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Place;

/** The rows of a table that goes by storey or, in a building with named lines, by the storeys of each line that may take devices. */
@Internal
public record PlaceRows(Retrofit retrofit) {
    /** Starts a table with the column that names the places. */
    public Table table(Page page, String caption) {
        return page.table(caption).numbers(heading(retrofit));
    }

    public static String heading(Retrofit retrofit) {
        return retrofit.building().hasNamedLines() ? "column.place" : "column.storey";
    }

    /** Adds one row for each place, line by line and with the roof first as on a drawing. */
    public Table fill(Table table, IntFunction<List<Object>> cells) {
        return fill(table, place -> true, cells);
    }

    /** Does the same for some of the places. */
    public Table fill(Table table, IntPredicate shown, IntFunction<List<Object>> cells) {
        int size = retrofit.building().size();
        openLines()
                .flatMap(line -> IntStream.range(0, size).map(i -> retrofit.place(line, size - 1 - i)))
                .filter(shown)
                .forEach(place -> table.row(Stream.concat(
                                Stream.of(
                                        retrofit.placement().places().get(place).label()),
                                cells.apply(place).stream())
                        .toArray()));
        return table;
    }

    /** Adds rows that run down each line. Neighbouring storeys with the same cells share one. */
    static void merged(Table table, Map<Place, List<Object>> rows) {
        List<Place> run = new ArrayList<>();
        rows.forEach((place, cells) -> {
            run.add(0, place);
            if (!cells.equals(rows.get(new Place(place.line(), place.storey() - 1)))) {
                table.row(
                        Stream.concat(Place.runs(run).stream(), cells.stream()).toArray());
                run.clear();
            }
        });
    }

    /** Lists the indices of the lines that may take devices. A building's only line is always listed. */
    public IntStream openLines() {
        return IntStream.range(0, retrofit.building().lines().size())
                .filter(line -> !retrofit.building().hasNamedLines()
                        || IntStream.range(0, retrofit.building().size())
                                .anyMatch(i -> retrofit.devices()
                                        .get(retrofit.place(line, i))
                                        .isPresent()));
    }

    /** Gives the counts of a layout on each line that may take devices, by name. It is empty without named lines. */
    public Map<String, List<Integer>> byLine(Layout layout) {
        Map<String, List<Integer>> counts = new LinkedHashMap<>(layout.byLine());
        counts.keySet()
                .retainAll(openLines()
                        .mapToObj(line -> retrofit.building().lines().get(line).name())
                        .filter(name -> !name.isEmpty())
                        .toList());
        return counts;
    }

    /** Describes a layout in words: its counts from the bottom up, after each line's name if it has one. */
    public Message words(Layout layout) {
        return joined(layout, "word.and-line");
    }

    /** Describes a layout for a table's cell, with each named line on a row of its own. */
    public Message rows(Layout layout) {
        return joined(layout, "word.next-line");
    }

    private Message joined(Layout layout, String joint) {
        return byLine(layout).entrySet().stream()
                .map(line -> Message.of("word.text", line.getValue()).onLine(line.getKey()))
                .reduce((first, next) -> Message.of(joint, first, next))
                .orElse(Message.of("word.text", layout.byStorey()));
    }

    /** Adds a layout to the results: by storey under one key, and with named lines by line under the other. */
    public Json put(Json json, String storeys, String lines, Layout layout) {
        Json each = new Json();
        byLine(layout).forEach(each::putFlat);
        json.put(storeys, layout.byStorey());
        return retrofit.building().hasNamedLines() ? json.put(lines, each) : json;
    }
}
