package org.disipa.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** A printed table. A cell may hold any value that {@link Page#markup} accepts. */
@Internal
public final class Table {
    private final Page page;
    private final Optional<Message> caption;
    private boolean breakable;
    private final List<View> headings = new ArrayList<>();
    private final List<String> styles = new ArrayList<>();
    private final List<List<View>> rows = new ArrayList<>();

    Table(Page page, Optional<Message> caption) {
        this.page = page;
        this.caption = caption;
    }

    /** Adds a column of words, aligned to the left. */
    public Table words(String key) {
        return column(Message.of(key), "words");
    }

    /** Adds a column of users' text, whose lines may break anywhere. */
    public Table wide(String key) {
        return column(Message.of(key), "wide");
    }

    public Table numbers(String key, Object... arguments) {
        return column(Message.of(key, arguments), "numbers");
    }

    /** Adds a column of numbers that belongs to a direction of a plan, or to a plane model if the name is empty. */
    public Table along(String direction, Message heading) {
        return column(direction.isEmpty() ? heading : Message.of("column.in-direction", direction, heading), "numbers");
    }

    public Table quantities(String key, Dimension dimension) {
        return numbers(key, page.unit(dimension));
    }

    public Table row(Object... cells) {
        if (cells.length != styles.size()) {
            throw new IllegalArgumentException(cells.length + " cells for " + styles.size() + " columns");
        }
        rows.add(IntStream.range(0, cells.length)
                .mapToObj(i -> cell(cells[i], styles.get(i)))
                .toList());
        return this;
    }

    /** Adds one row for each storey, with the roof first as on a drawing. The first cell is the storey's number. */
    public Table storeys(int count, IntFunction<List<Object>> cells) {
        for (int i = count - 1; i >= 0; i--) {
            row(Stream.concat(Stream.of(i + 1), cells.apply(i).stream()).toArray());
        }
        return this;
    }

    /** Lets the table break across pages, however few rows it has. */
    public Table breakable() {
        breakable = true;
        return this;
    }

    /** Tells whether the table is kept on one page. */
    boolean isShort() {
        return !breakable && rows.size() <= 20;
    }

    View view() {
        return page.view()
                .with("caption", caption)
                .with("headings", headings)
                .with("rows", rows)
                .with("style", isShort() ? "short" : "long");
    }

    public Table column(Message heading, String style) {
        headings.add(cell(heading, style));
        styles.add(style);
        return this;
    }

    private View cell(Object content, String style) {
        return page.view().with("content", content).with("style", style);
    }
}
