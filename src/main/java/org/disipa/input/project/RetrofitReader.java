package org.disipa.input.project;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.Catalogue;
import org.disipa.design.Hardware;
import org.disipa.design.LayoutSpace;
import org.disipa.design.SizingOptions;
import org.disipa.input.yaml.Field;
import org.disipa.structure.Bound;
import org.disipa.structure.Building;
import org.disipa.structure.Layout;
import org.disipa.structure.Line;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Series;
import org.disipa.units.UnitSystem;

/** This class reads {@code retrofit}, for all the lines that may take devices. */
@Internal
public final class RetrofitReader {
    private final Field retrofit;
    private final Building building;
    private final Optional<UnitSystem> units;

    /** These are the readers of the lines that may take devices, by their index in the building. */
    private final SortedMap<Integer, LineRetrofitReader> open = new TreeMap<>();

    /** The section is {@code retrofit} or one of its schemes, whose keys {@link SchemeKeys} has checked. */
    RetrofitReader(Field retrofit, Building building, Optional<UnitSystem> units) {
        this.retrofit = retrofit;
        this.building = building;
        this.units = units;
        List<Line> lines = building.lines();
        IntStream.range(0, lines.size())
                .forEach(k -> section(lines.get(k))
                        .ifPresent(section -> open.put(
                                k,
                                new LineRetrofitReader(
                                        new RetrofitKeys(section, retrofit), building, lines.get(k), units))));
        Field named = retrofit.get("lines");
        List<String> names = lines.stream().map(Line::name).toList();
        if (named.present() && building.hasNamedLines()) {
            named.section(names);
            names.stream().map(named::get).forEach(RetrofitKeys::requireOfLine);
        } else if (named.present()) {
            named.fault("fault.retrofit.no-lines");
        }
        if (open.isEmpty() && retrofit.present() && retrofit.reading().faultCount() == 0) {
            named.missing(Message.of("fault.retrofit.which-lines", names));
        }
    }

    /** Tells whether a direction has devices whose layout is still to be sized. */
    static boolean lacksLayout(Field direction, Field retrofit) {
        Field named = retrofit.get("lines");
        return retrofit.present()
                && !retrofit.get("layout").present()
                && (!named.present()
                        || LinesReader.items(direction.get("building")).stream()
                                .map(line -> named.get(line.get("name").textOr("")))
                                .anyMatch(line ->
                                        line.present() && !line.get("layout").present()));
    }

    /** Reads the devices without any layout. */
    Retrofit unsized(Optional<Catalogue> catalogue) {
        if (open.isEmpty() && !retrofit.present()) {
            retrofit.section("lines");
        }
        Map<Integer, LineRetrofitReader.Offer> offers = new HashMap<>();
        open.forEach((k, reader) -> offers.put(k, reader.offer(catalogue)));
        List<LineRetrofitReader.Offer> all = IntStream.range(0, building.lines().size())
                .mapToObj(k -> offers.getOrDefault(k, closed(building.lines().get(k))))
                .toList();
        Building braced = building.withLines(
                all.stream().map(LineRetrofitReader.Offer::line).toList());
        return new Retrofit(
                braced,
                all.stream().flatMap(offer -> offer.devices().stream()).toList(),
                Layout.empty(braced),
                Series.of(all.stream().flatMapToDouble(offer -> offer.braces().stream())),
                Bound.NOMINAL,
                all.stream()
                        .flatMap(offer -> Collections.nCopies(building.size(), offer.law()).stream())
                        .toList());
    }

    /** Reads the stated layout, which must keep any constraints. Without a retrofit section the building is bare. */
    public Retrofit stated() {
        if (!retrofit.present()) {
            retrofit.get("layout").or("0");
            return Retrofit.of(building);
        }
        int before = retrofit.reading().faultCount();
        Retrofit unsized = unsized(Optional.empty());
        Map<Integer, Field> fields = new HashMap<>();
        open.forEach((k, reader) -> {
            List<Field> counts = reader.layout();
            IntStream.range(0, Math.min(counts.size(), building.size()))
                    .forEach(i -> fields.put(unsized.place(k, i), counts.get(i)));
        });
        Layout layout = unsized.placement()
                .withCounts(place -> fields.containsKey(place) ? LineRetrofitReader.count(fields.get(place)) : 0);
        LayoutSpace space = space(unsized, false);
        if (retrofit.reading().faultCount() == before) {
            space.violation(layout)
                    .ifPresent(place -> refuse(fields.getOrDefault(place, retrofit), place, layout, space));
        }
        requireFit(unsized, Optional.empty(), layout);
        return unsized.with(layout);
    }

    private static void refuse(Field count, int place, Layout layout, LayoutSpace space) {
        int storey = layout.storey(place) + 1;
        int mirror = space.lines().mirror(place);
        if (space.upper().count(place) == 0
                && layout.count(place) != space.lower().count(place)) {
            count.fault("fault.retrofit.no-device", storey);
        } else if (layout.count(place) != layout.count(mirror)) {
            count.fault(
                    "fault.retrofit.unmirrored",
                    storey,
                    layout.places().get(mirror).line(),
                    layout.count(mirror));
        } else if (space.lines()
                .underbraced(layout)
                .filter(group -> group.contains(place))
                .isPresent()) {
            count.fault("fault.retrofit.underbraced", storey, space.lines().minBraced());
        } else {
            count.fault("fault.retrofit.constraints", storey);
        }
    }

    Optional<Catalogue> catalogue() {
        return retrofit.get("catalogue")
                .stated()
                .map(catalogue -> new DeviceReader(units)
                        .catalogue(
                                catalogue,
                                retrofit.get("max_candidates").or("8").integer(1, 200)));
    }

    /** Reads the cost of one device in each place. A catalogue's entries must have their own instead. */
    Series unitCosts(Optional<Catalogue> catalogue) {
        catalogue
                .filter(known -> !known.priced())
                .ifPresent(any -> retrofit.get("catalogue").oneOrMore(DeviceReader.MOST_ITEMS).stream()
                        .limit(1)
                        .forEach(LineRetrofitReader::cost));
        return Series.of(IntStream.range(0, building.lines().size())
                .mapToObj(k -> Optional.ofNullable(open.get(k))
                        .filter(any -> catalogue.isEmpty())
                        .map(LineRetrofitReader::unitCosts)
                        .orElse(Series.generate(building.size(), i -> 0)))
                .flatMapToDouble(Series::stream));
    }

    SizingOptions options(Retrofit unsized, Optional<Catalogue> catalogue) {
        LayoutSpace space = space(unsized, true);
        requireFit(unsized, catalogue, space.upper());
        return new SizingOptions(
                space,
                retrofit.get("max_trials").or("30").integer(1, 1000),
                retrofit.get("fewest").or("true").flag(),
                catalogue);
    }

    /** Gives the options of a check, where nothing is sized. */
    static SizingOptions noSizing(Retrofit stated) {
        return new SizingOptions(
                new LayoutSpace(stated.placement(), stated.placement(), 1, false), 1, false, Optional.empty());
    }

    /** If any line has bounds, the building is analysed at both, and a line without them stays nominal. */
    Hardware hardware(Retrofit read) {
        List<Line> lines = read.building().lines();
        Map<String, Hardware> byLine = new LinkedHashMap<>();
        open.forEach((k, reader) ->
                byLine.put(lines.get(k).name(), reader.hardware(lines.get(k).frame())));
        if (!building.hasNamedLines()) {
            return byLine.values().iterator().next();
        }
        List<Bound> bounds = Arrays.stream(Bound.Kind.values())
                .flatMap(kind -> {
                    Map<String, Bound> own = new HashMap<>();
                    byLine.forEach((name, each) -> each.bounds().stream()
                            .filter(bound -> bound.kind() == kind)
                            .forEach(bound -> own.put(name, bound)));
                    return kind == Bound.Kind.NOMINAL
                            ? Stream.of(Bound.NOMINAL)
                            : Stream.of(new Bound(kind, 1, 1, Map.copyOf(own))).filter(any -> !own.isEmpty());
                })
                .toList();
        return new Hardware(bounds, OptionalDouble.empty(), 1, Collections.unmodifiableMap(byLine));
    }

    /** Gives the section of a line that may take devices. A building's only line needs no entry under {@code retrofit.lines}. */
    private Optional<Field> section(Line line) {
        if (retrofit.get("lines").present() && building.hasNamedLines()) {
            return retrofit.get("lines").get(line.name()).stated();
        }
        return Optional.of(retrofit).filter(any -> building.lines().size() == 1);
    }

    private LineRetrofitReader.Offer closed(Line line) {
        return new LineRetrofitReader.Offer(
                line,
                Collections.nCopies(building.size(), Optional.empty()),
                Series.generate(building.size(), i -> Double.POSITIVE_INFINITY),
                Optional.empty());
    }

    private LayoutSpace space(Retrofit unsized, boolean sizing) {
        int size = building.size();
        Map<Integer, LineRetrofitReader.Limits> limits = new HashMap<>();
        open.forEach((k, reader) ->
                limits.put(k, reader.limits(unsized.devices().subList(k * size, (k + 1) * size), sizing)));
        Function<Function<LineRetrofitReader.Limits, List<Integer>>, Layout> each = part -> unsized.placement()
                .withCounts(place -> Optional.ofNullable(limits.get(place / size))
                        .map(line -> part.apply(line).get(place % size))
                        .orElse(0));
        Field multiple = retrofit.get("multiple_of");
        return new LayoutSpace(
                each.apply(LineRetrofitReader.Limits::least),
                each.apply(LineRetrofitReader.Limits::most),
                multiple.present() ? multiple.integer(1, 100) : 1,
                retrofit.get("never_rising").present()
                        && retrofit.get("never_rising").flag(),
                new LineRulesReader(retrofit, building, List.copyOf(open.keySet())).read());
    }

    private void requireFit(Retrofit unsized, Optional<Catalogue> catalogue, Layout counts) {
        open.forEach((k, reader) -> IntStream.range(0, building.size())
                .filter(i -> counts.count(unsized.place(k, i)) > 0)
                .forEach(i -> reader.requireFit(i, unsized.devices().get(unsized.place(k, i)), catalogue)));
    }
}
