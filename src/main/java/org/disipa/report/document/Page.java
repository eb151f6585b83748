package org.disipa.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.report.figure.Chart;
import org.disipa.report.figure.Drawing;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.text.Text;
import org.disipa.text.Words;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Interval;
import org.disipa.units.Place;
import org.disipa.units.UnitSystem;

/** One document being written: its words, its units and the drawings that it has gathered. */
@Internal
public final class Page {
    public static final String DASH = "–";

    /** This many significant figures are enough to repeat an input as it was typed. */
    private static final int INPUT_FIGURES = 7;

    private final Words words;
    private final UnitSystem units;
    private final List<Drawing> drawings = new ArrayList<>();

    public Page(Words words, UnitSystem units) {
        this.words = words;
        this.units = units;
    }

    public Words words() {
        return words;
    }

    List<Drawing> drawings() {
        return List.copyOf(drawings);
    }

    public View view() {
        return new View(this);
    }

    public Table table(String caption, Object... arguments) {
        return table(Message.of(caption, arguments));
    }

    public Table table(Message caption) {
        return new Table(this, Optional.of(caption));
    }

    public Table table() {
        return new Table(this, Optional.empty());
    }

    public Chart chart(Chart.Axis x, Chart.Axis y) {
        return new Chart(words, x, y);
    }

    public View figure(Drawing drawing, String caption, Object... arguments) {
        drawings.add(drawing);
        return view().with("index", drawings.size() - 1)
                .with("narrow", drawing.width() <= Drawing.HALF_WIDTH)
                .with("caption", Message.of(caption, arguments));
    }

    /** Makes a memo of these sections. It has no verdict, site or references unless they are added. */
    public View memo(List<View> parts) {
        return view().with("parts", parts)
                .with("verdict", Optional.empty())
                .with("site", Optional.empty())
                .with("references", List.of());
    }

    /** Makes a section of a memo. Its title, paragraphs and tables stay on one page if they are short. */
    public View part(Message title, List<Message> paragraphs, List<View> figures, List<Table> tables) {
        return view().with("title", title)
                .with("paragraphs", paragraphs)
                .figures(figures)
                .with("tables", tables)
                .with("style", paragraphs.size() <= 8 && tables.stream().allMatch(Table::isShort) ? "together" : "");
    }

    /**
     * Turns a value into markup. Markup stays as it is, a message is put into words, a double gets four significant
     * figures, and anything else becomes escaped text.
     */
    public Markup markup(Object value) {
        if (value instanceof Markup markup) {
            return markup;
        }
        if (value instanceof Text text) {
            return Markup.text(text.in(words.language()));
        }
        if (value instanceof Message message) {
            return new Markup(words.say(message, argument -> markup(argument).html()));
        }
        return Markup.text(value instanceof Double number ? Figures.of(number) : value.toString());
    }

    public String unit(Dimension dimension) {
        return units.label(dimension);
    }

    /** Converts an SI value to the project's units. */
    public double in(double value, Dimension dimension) {
        return units.fromSi(value, dimension);
    }

    public Curve in(Curve curve, Dimension x, Dimension y) {
        return curve.scaled(in(1, x), in(1, y));
    }

    public String input(double value, Dimension dimension) {
        return Figures.of(in(value, dimension), INPUT_FIGURES);
    }

    public Markup quantity(double value, Dimension dimension) {
        return Double.isFinite(value)
                ? withUnit(Figures.of(in(value, dimension)), dimension)
                : markup(Message.of("word.not-finite"));
    }

    public Markup interval(Optional<Interval> interval, Dimension dimension) {
        return interval.map(range -> !Double.isFinite(range.low())
                        ? markup(Message.of("word.not-finite"))
                        : withUnit(
                                Figures.of(in(range.low(), dimension), 3) + "\u00a0" + DASH + "\u00a0"
                                        + Figures.of(in(range.high(), dimension), 3),
                                dimension))
                .orElse(Markup.text(DASH));
    }

    public Markup verdict(boolean passed) {
        return markup(Message.of(passed ? "verdict.pass" : "verdict.fail")).styled(passed ? "pass" : "fail");
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f", 100 * share);
    }

    public static String place(Optional<Place> place) {
        return place.map(Place::label).orElse(DASH);
    }

    private Markup withUnit(String number, Dimension dimension) {
        return Markup.text(dimension.equals(Dimension.NONE) ? number : number + "\u00a0" + unit(dimension));
    }
}
