package org.disipa.formats.buildings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.disipa.formats.FormatException;
import org.disipa.formats.StoreyData;
import org.disipa.formats.tables.Cells;
import org.disipa.formats.tables.Table;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** The mode that moves the most mass in the chosen direction, and the storey stiffnesses that give it. */
record EtabsModes(EtabsBuilding building, List<StoreyData.Value> masses) {
    /** With less of its kinetic energy in the direction, a mode is coupled with the other direction or with torsion. */
    private static final double UNCOUPLED = 0.8;

    /** With less, it is no mode of the direction at all. */
    private static final double LEAST_SHARE = 0.1;

    /** A drift is coarse if one unit in its last figure is more than this share of it. */
    private static final double COARSE = 0.05;

    private static final int MOST_CASES = 20;

    /**
     * One mode of a modal case.
     *
     * @param shape the floors' displacements in the direction, positive on the whole
     * @param share of its kinetic energy that is in the direction
     */
    private record Mode(int number, double period, Series shape, double share, EtabsSteps steps) {}

    /** The modal cases that have periods, and shapes in one of these tables. */
    List<EtabsCase> cases(List<EtabsTable> shapes) throws FormatException {
        List<EtabsCase> cases = new ArrayList<>();
        for (EtabsCase each : withPeriods().stream().limit(MOST_CASES).toList()) {
            if (EtabsSteps.find(building, shapes, each.name()).isPresent()) {
                cases.add(each);
            }
        }
        return cases;
    }

    /**
     * A storey's stiffness is the inertia force of the floors above it over its drift: k = ω²·Σmφ/Δφ. The storey model
     * then has this mode's period and shape. The period is returned.
     */
    double addStiffnesses(EtabsCase modal, StoreyDraft draft) throws FormatException {
        Mode mode = dominant(modal);
        double frequency = 2 * Math.PI / mode.period();
        Series shears = inertia(mode.shape()).sumsFromTop().times(frequency * frequency);
        Series drifts = mode.shape().differences();
        Unit unit = stiffnessUnit();
        List<StoreyData.Value> stiffnesses = new ArrayList<>();
        for (int i = 0; i < drifts.size(); i++) {
            double stiffness = shears.get(i) / drifts.get(i) / unit.factor();
            if (!(drifts.get(i) > 0 && stiffness > 0 && stiffness <= StoreyData.LARGEST)) {
                Table table = mode.steps().table();
                throw table.cells().fault(table.titles(), "fault.etabs.mode-drift", building.label(i), mode.number());
            }
            stiffnesses.add(StoreyDraft.rounded(stiffness, unit));
        }
        draft.put("stiffness", stiffnesses);
        draft.note("init.modal-stiffnesses", mode.number(), modal.label(), building.direction());
        if (mode.share() < UNCOUPLED) {
            draft.warn("warning.coupled-mode", mode.number(), Math.round(100 * mode.share()), building.direction());
        }
        mode.steps().warnOfSplitFloors(draft);
        warnOfRounding(List.of(mode.shape()), draft);
        return mode.period();
    }

    /** The direction's period, for comparison alone. Tables that do not give it are therefore no fault. */
    OptionalDouble period(StoreyDraft draft) {
        try {
            List<EtabsCase> ratios = EtabsCase.of(building.tables().find(EtabsTable.MASS_RATIOS));
            if (!ratios.isEmpty()) {
                return OptionalDouble.of(periodOfLargestRatio(ratios.get(0)));
            }
            List<EtabsCase> cases = cases(EtabsTables.SHAPES);
            if (!cases.isEmpty()) {
                return OptionalDouble.of(dominant(cases.get(0)).period());
            }
            List<Double> longest = new ArrayList<>();
            for (EtabsCase modal : withPeriods().stream().limit(1).toList()) {
                for (Cells.Row row : modal.rows().stream().limit(3).toList()) {
                    longest.add(period(modal.table(), row));
                }
            }
            draft.note(longest.isEmpty() ? "init.no-period" : "init.periods", longest, building.direction());
        } catch (FormatException unusable) {
            draft.warn("warning.no-period", unusable.reason());
        }
        return OptionalDouble.empty();
    }

    private List<EtabsCase> withPeriods() throws FormatException {
        return EtabsCase.of(building.tables().first(EtabsTables.PERIODS).flatMap(building.tables()::find));
    }

    private double periodOfLargestRatio(EtabsCase modal) throws FormatException {
        Table table = modal.table();
        int ratio = table.column("U" + building.direction());
        double largest = modal.largest(ratio);
        for (Cells.Row row : modal.rows()) {
            if (largest >= LEAST_SHARE && table.number(row, ratio) == largest) {
                return period(table, row);
            }
        }
        throw noMode(modal);
    }

    /**
     * ETABS scales every mode to the same generalised mass. So Σmφ ranks the modes by effective mass, and the mode that
     * twists least shows that generalised mass, although the floors' rotational inertias may not be exported.
     */
    private Mode dominant(EtabsCase modal) throws FormatException {
        EtabsSteps steps =
                EtabsSteps.find(building, EtabsTables.SHAPES, modal.name()).orElseThrow();
        SortedMap<Double, Series> along = steps.values(steps.table().column("U" + building.direction()));
        OptionalInt other = steps.table().find(EtabsAction.titles("u", building.across()));
        Map<Double, Series> across = other.isPresent() ? steps.values(other.getAsInt()) : Map.of();
        double generalised = along.entrySet().stream()
                .mapToDouble(mode -> energy(mode.getValue())
                        + energy(across.getOrDefault(
                                mode.getKey(), mode.getValue().times(0))))
                .max()
                .orElseThrow();
        Map.Entry<Double, Series> best = along.entrySet().stream()
                .max(Comparator.comparingDouble(
                        mode -> Math.abs(inertia(mode.getValue()).sum())))
                .orElseThrow();
        Series shape =
                best.getValue().times(Math.signum(inertia(best.getValue()).sum()));
        double share = energy(shape) / generalised;
        if (!(share >= LEAST_SHARE)) {
            throw noMode(modal);
        }
        return new Mode(best.getKey().intValue(), period(modal, best.getKey()), shape, share, steps);
    }

    /** Gives the period of the mode with this number, in s. */
    static double period(EtabsCase modal, double mode) throws FormatException {
        Table table = modal.table();
        int number = table.column(Pattern.compile("mode"), "Mode");
        for (Cells.Row row : modal.rows()) {
            if (table.number(row, number) == mode) {
                return period(table, row);
            }
        }
        throw table.cells().fault(table.titles(), "fault.etabs.no-period", mode, modal.label());
    }

    /** ETABS gives periods in seconds whatever its other units are. */
    private static double period(Table table, Cells.Row row) throws FormatException {
        int column = table.column("Period");
        return StoreyData.positive(
                        table, row, column, table.unit(column, Dimension.TIME).orElse(Unit.ONE))
                .si();
    }

    private FormatException noMode(EtabsCase modal) {
        Table table = modal.table();
        return table.cells().fault(table.titles(), "fault.etabs.no-mode", modal.label(), building.direction());
    }

    /** Shapes that were exported with few decimals spoil the stiffnesses, and the period does not show it. */
    void warnOfRounding(List<Series> shapes, StoreyDraft draft) {
        List<String> coarse = coarseStoreys(shapes);
        if (!coarse.isEmpty()) {
            draft.warn("warning.coarse-mode", coarse, Math.round(100 * COARSE));
        }
    }

    /** Names the storeys whose drifts in any of these shapes are coarse. */
    List<String> coarseStoreys(List<Series> shapes) {
        return EtabsCase.listed(
                shapes.stream().flatMapToInt(EtabsModes::coarse).sorted().mapToObj(building.labels()::get));
    }

    /** The median tells the last figure, since some values end in zeros and a tiny one may have an exponent. */
    private static IntStream coarse(Series shape) {
        double lastFigure = shape.stream()
                .map(value -> new BigDecimal(value, new MathContext(12))
                        .stripTrailingZeros()
                        .ulp()
                        .doubleValue())
                .sorted()
                .toArray()[(shape.size() - 1) / 2];
        Series drifts = shape.differences();
        return IntStream.range(0, drifts.size())
                .filter(i -> drifts.size() > 1 && lastFigure > COARSE * Math.abs(drifts.get(i)));
    }

    /** Each floor's mass times its displacement. */
    private Series inertia(Series shape) {
        return Series.generate(shape.size(), i -> masses.get(i).si() * shape.get(i));
    }

    /** Σmφ². */
    private double energy(Series shape) {
        return inertia(shape).dot(shape);
    }

    /** The stiffnesses follow the masses' system of units. */
    Unit stiffnessUnit() {
        String mass = masses.get(0).unit().name();
        String name = mass.matches("(kip|lbf).*") ? "kip/in" : mass.matches("(tonf|kgf).*") ? "tonf/m" : "kN/m";
        return Unit.parse(name).orElseThrow();
    }
}
