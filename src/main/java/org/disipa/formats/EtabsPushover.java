package org.disipa.formats;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.disipa.structure.Pushover;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** Each storey's strength, from its shear against its own displacement in the steps of an ETABS pushover. */
record EtabsPushover(EtabsTables tables, List<StoreyData.Entry> storeys) {
    private static final String FORCES = "Story Forces";
    private static final String DISPLACEMENTS = "Joint Displacements";
    private static final Pattern STEP = Pattern.compile("step ?num(ber)?");

    /** A storey whose secant stiffness ends above this share of its first has not shown its strength. */
    private static final double STILL_ELASTIC = 0.9;

    /** Adds nothing if no pushover was exported. */
    void addStrengths(List<Message> notes, List<Message> warnings) throws FormatException {
        Optional<Table> exported = tables.find(FORCES);
        if (tables.choice().pushoverCase().isEmpty()
                && (exported.isEmpty()
                        || tables.find(DISPLACEMENTS).isEmpty()
                        || stepped(exported.get()).isEmpty())) {
            return;
        }
        Table forces = tables.table(FORCES);
        int shear = forces.column("V" + tables.direction());
        int location = forces.column("Location");
        String loadCase = EtabsTables.loadCase(
                forces, stepped(forces), shear, tables.choice().pushoverCase(), "--pushover");
        Unit force = tables.choice().unit(forces, shear, Dimension.FORCE);
        List<SortedMap<Double, Double>> shears = bySteps(
                forces,
                EtabsTables.inCase(forces, loadCase).stream()
                        .filter(row -> row.get(location).equalsIgnoreCase("Bottom"))
                        .toList(),
                shear);
        Table joints = tables.table(DISPLACEMENTS);
        List<SortedMap<Double, Double>> floors =
                bySteps(joints, EtabsTables.inCase(joints, loadCase), joints.column("U" + tables.direction()));
        List<String> elastic = new ArrayList<>();
        for (int i = 0; i < storeys.size(); i++) {
            if (!floors.get(i).keySet().equals(shears.get(0).keySet())
                    || !shears.get(i).keySet().equals(shears.get(0).keySet())
                    || shears.get(i).size() < 3) {
                throw joints.cells()
                        .fault(
                                joints.titles(),
                                "fault.etabs.steps",
                                Decimals.excerpt(storeys.get(i).label()));
            }
            Series above = fromGravity(floors.get(i));
            Series below = i == 0 ? above.times(0) : fromGravity(floors.get(i - 1));
            Curve curve = new Curve(
                    Series.generate(above.size(), k -> Math.abs(above.get(k) - below.get(k))),
                    fromGravity(shears.get(i)).map(Math::abs));
            if (!(curve.x().get(1) > 0 && curve.y().get(1) > 0)) {
                throw joints.cells()
                        .fault(
                                joints.titles(),
                                "fault.etabs.steps",
                                Decimals.excerpt(storeys.get(i).label()));
            }
            storeys.get(i).values().put("yield_shear", new StoreyData.Value(strength(curve), force));
            if (curve.y().max() / curve.x().max()
                    > STILL_ELASTIC * curve.y().get(1) / curve.x().get(1)) {
                elastic.add(Decimals.excerpt(storeys.get(i).label()));
            }
        }
        notes.add(Message.of("init.strengths", Decimals.excerpt(loadCase)));
        if (!elastic.isEmpty()) {
            warnings.add(Message.of("warning.never-yielded", elastic));
        }
    }

    /** The corner of the bilinear curve with the same first slope, peak and area up to the peak; never above the peak. */
    static double strength(Curve curve) {
        int peak = curve.y().indexOfMax();
        Pushover rising = new Pushover(
                new Curve(Series.generate(peak + 1, curve.x()::get), Series.generate(peak + 1, curve.y()::get)),
                Series.of(1),
                0,
                false);
        double corner = rising.yieldDisplacement() * rising.initialStiffness();
        // On a curve that is nearly straight, the corner is all rounding.
        boolean bent = curve.y().max()
                < STILL_ELASTIC * rising.initialStiffness() * curve.x().get(peak);
        return bent && corner > 0
                ? Math.min(corner, curve.y().max())
                : curve.y().max();
    }

    /** The rows of the cases that start from a step 0, as a pushover does and a modal or an eccentric case does not. */
    private static List<Cells.Row> stepped(Table forces) throws FormatException {
        int step = forces.find(STEP).orElse(-1);
        int name = forces.column(EtabsTables.CASE, "Output Case");
        Set<String> cases = forces.rows().stream()
                .filter(row -> Decimals.parseEither(row.get(step)) == 0)
                .map(row -> row.get(name))
                .collect(Collectors.toSet());
        return forces.rows().stream()
                .filter(row -> cases.contains(row.get(name)))
                .toList();
    }

    /** For each storey and step, the mean over its rows, which are a floor's joints. */
    private List<SortedMap<Double, Double>> bySteps(Table table, List<Cells.Row> rows, int column)
            throws FormatException {
        int step = table.column(STEP, "Step Number");
        List<SortedMap<Double, Double>> all = new ArrayList<>();
        for (List<Cells.Row> own : EtabsTables.byStorey(table, rows, storeys)) {
            Map<Double, DoubleSummaryStatistics> values = new HashMap<>();
            for (Cells.Row row : own) {
                values.computeIfAbsent(table.number(row, step), any -> new DoubleSummaryStatistics())
                        .accept(table.number(row, column));
            }
            SortedMap<Double, Double> means = new TreeMap<>();
            values.forEach((number, statistics) -> means.put(number, statistics.getAverage()));
            all.add(means);
        }
        return all;
    }

    /** Step 0 is gravity alone. */
    private static Series fromGravity(SortedMap<Double, Double> steps) {
        Series values = Series.of(steps.values().stream().mapToDouble(Double::doubleValue));
        return values.map(value -> value - values.get(0));
    }
}
