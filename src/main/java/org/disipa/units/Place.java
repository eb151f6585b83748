package org.disipa.units;

import java.util.ArrayList;
import java.util.List;
import org.disipa.Internal;

/**
 * One storey of one line of a building: where devices stand, and what a check names.
 *
 * @param line its name, which is empty in a building that has only one
 * @param storey the storey, counted from 0 at the bottom
 */
@Internal
public record Place(String line, int storey) {
    /** Makes the place of a storey in a building that has only one line. */
    public static Place inStorey(int storey) {
        return new Place("", storey);
    }

    /** Labels rising places, with each run of one line's storeys as a range: {@code B/1, B/3–5}. */
    public static List<String> runs(List<Place> places) {
        List<String> labels = new ArrayList<>();
        for (Place first : places) {
            if (!places.contains(first.above(-1))) {
                Place last = first;
                while (places.contains(last.above(1))) {
                    last = last.above(1);
                }
                labels.add(first.label() + (last.equals(first) ? "" : "–" + (last.storey + 1)));
            }
        }
        return labels;
    }

    /** Labels places for a sentence. Named lines can have very many, so theirs go by runs. */
    public static List<String> labels(List<Place> places) {
        return places.stream().allMatch(place -> place.line.isEmpty())
                ? places.stream().map(Place::label).toList()
                : runs(places);
    }

    private Place above(int storeys) {
        return new Place(line, storey + storeys);
    }

    /** Gives the storey as a reader counts it, after the line's name if there is one: {@code 3}, or {@code B/3}. */
    public String label() {
        return (line.isEmpty() ? "" : line + "/") + (storey + 1);
    }
}
