package org.disipa.formats.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.formats.FormatException;
import org.disipa.formats.StoreyData;
import org.disipa.formats.tables.Decimals;
import org.disipa.formats.tables.Table;
import org.disipa.structure.Pushover;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** Finds each storey's backbone and strength from its shear against its own displacement, in the steps of an ETABS pushover. */
record EtabsPushover(EtabsBuilding building) {
    private static final String OPTION = "--pushover";
    private static final List<EtabsTable> DISPLACEMENTS =
            List.of(EtabsTable.JOINT_DISPLACEMENTS, EtabsTable.CENTRE_DISPLACEMENTS);

    /** No step that moves a storey is smaller than this in any unit, and a smaller one could overflow a slope. */
    private static final double SMALLEST = 1 / StoreyData.LARGEST;

    /** Adds the strengths to the draft, if a pushover was exported. */
    void addTo(StoreyDraft draft) throws FormatException {
        List<EtabsCase> pushovers = pushovers(EtabsTable.FORCES);
        Map<String, EtabsAction> actions = EtabsAction.of(pushovers, "v", building.direction());
        if (actions.isEmpty() && !pushovers.isEmpty()) {
            actions = EtabsAction.of(
                    pushovers(building.tables().first(DISPLACEMENTS).orElse(DISPLACEMENTS.get(0))),
                    "u",
                    building.direction());
        }
        Optional<EtabsCase> chosen = choose(pushovers, actions, draft);
        if (chosen.isEmpty()) {
            return;
        }
        String name = chosen.get().name();
        Optional<EtabsSteps> forces = EtabsSteps.find(building, List.of(EtabsTable.FORCES), name);
        Optional<EtabsSteps> floors = EtabsSteps.find(building, DISPLACEMENTS, name);
        if (forces.isEmpty() || floors.isEmpty()) {
            EtabsTable lacking = forces.isEmpty() ? EtabsTable.FORCES : DISPLACEMENTS.get(0);
            doWithout(
                    building.choice().pushoverCase().isEmpty(),
                    Message.of(
                            "fault.etabs.no-steps",
                            lacking.title(),
                            chosen.get().label()),
                    draft);
            return;
        }
        EtabsAction action = action(chosen.get(), actions);
        draft.note(
                action == EtabsAction.UNKNOWN ? "init.unchecked-strengths" : "init.strengths",
                chosen.get().label(),
                building.direction());
        addStrengths(forces.get(), floors.get(), draft);
        if (action == EtabsAction.OBLIQUE) {
            draft.warn("warning.oblique-case", chosen.get().label(), building.direction(), building.across());
        }
    }

    boolean exported() throws FormatException {
        List<EtabsCase> pushovers = pushovers(EtabsTable.FORCES);
        Map<String, EtabsAction> actions = EtabsAction.of(pushovers, "v", building.direction());
        return pushovers.stream().anyMatch(each -> action(each, actions) != EtabsAction.NONE);
    }

    /**
     * Lists the nonlinear static cases. In a table without case types, they are those with a step 0 and later steps.
     */
    private List<EtabsCase> pushovers(EtabsTable kind) throws FormatException {
        Optional<Table> table = building.tables().find(kind);
        int step = table.isPresent() ? table.get().find(EtabsSteps.STEP).orElse(-1) : -1;
        return EtabsCase.of(table).stream()
                .filter(each -> each.type().isEmpty()
                        ? each.rows().stream().anyMatch(row -> Decimals.parseEither(row.get(step)) == 0)
                                && each.rows().stream().anyMatch(row -> Decimals.parseEither(row.get(step)) > 0)
                        : each.type().matches("non ?(lin(ear)?)? ?static"))
                .toList();
    }

    private static EtabsAction action(EtabsCase pushover, Map<String, EtabsAction> actions) {
        return actions.getOrDefault(EtabsCase.key(pushover.name()), EtabsAction.UNKNOWN);
    }

    /** Chooses the stated pushover, or else the only one that acts in the direction. */
    private Optional<EtabsCase> choose(List<EtabsCase> pushovers, Map<String, EtabsAction> actions, StoreyDraft draft)
            throws FormatException {
        Optional<String> stated = building.choice().pushoverCase();
        List<EtabsCase> offered = pushovers.stream()
                .filter(each -> action(each, actions).serves())
                .toList();
        List<EtabsCase> across = pushovers.stream()
                .filter(each -> action(each, actions) == EtabsAction.ACROSS)
                .toList();
        Optional<EtabsCase> wrong = stated.flatMap(name -> EtabsCase.named(across, name));
        if (wrong.isPresent()) {
            throw wrong.get().actsAcross(building.direction(), OPTION);
        }
        Optional<EtabsCase> chosen = stated.isPresent()
                ? EtabsCase.named(offered, stated.get())
                : offered.stream().findFirst().filter(any -> offered.size() == 1);
        if (chosen.isEmpty() && !offered.isEmpty()) {
            throw EtabsCase.choose(offered, "etabs.for-strengths", OPTION);
        }
        if (chosen.isEmpty() && stated.isPresent()) {
            throw new FormatException(0, "fault.etabs.no-pushover", Decimals.excerpt(stated.get()));
        }
        if (chosen.isEmpty() && !across.isEmpty()) {
            doWithout(
                    building.choice().strengthsStated(),
                    Message.of(
                            "fault.etabs.pushover-across",
                            building.direction(),
                            building.across(),
                            EtabsCase.names(across)),
                    draft);
        }
        return chosen;
    }

    /** A pushover that cannot be used is a warning where the project can do without it, and otherwise a fault. */
    private static void doWithout(boolean possible, Message why, StoreyDraft draft) throws FormatException {
        if (!possible) {
            throw new FormatException(0, why.key(), why.arguments().toArray());
        }
        draft.warn("warning.no-pushover", why);
    }

    private void addStrengths(EtabsSteps forces, EtabsSteps floors, StoreyDraft draft) throws FormatException {
        int column = forces.table().column("V" + building.direction());
        Unit force = building.choice().unit(forces.table(), column, Dimension.FORCE);
        SortedMap<Double, Series> shears = forces.values(column);
        int displacement = floors.table().column("U" + building.direction());
        SortedMap<Double, Series> drifts = floors.values(displacement);
        drifts.replaceAll((step, displacements) -> displacements.differences());
        boolean whole = shears.keySet().equals(drifts.keySet()) && shears.size() >= 3 && shears.firstKey() == 0;
        List<Curve> curves = new ArrayList<>();
        List<StoreyData.Value> strengths = new ArrayList<>();
        for (int i = 0; i < building.labels().size(); i++) {
            Curve steps = new Curve(fromGravity(drifts, i), fromGravity(shears, i));
            if (!(whole && moves(steps))) {
                throw floors.table().cells().fault(floors.table().titles(), "fault.etabs.steps", building.label(i));
            }
            curves.add(steps);
            strengths.add(new StoreyData.Value(strength(steps), force));
        }
        draft.put("yield_shear", strengths);
        floors.warnOfSplitFloors(draft);
        try {
            Unit length = building.choice().unit(floors.table(), displacement, Dimension.LENGTH);
            new StoreyCurves(building.labels(), curves, length, force).addTo(draft);
        } catch (FormatException noUnit) {
            draft.warn("warning.no-backbones", noUnit.reason());
        }
    }

    private static boolean moves(Curve steps) {
        return Stream.of(steps.x(), steps.y())
                        .allMatch(values -> values.map(Math::abs).max() <= StoreyData.LARGEST)
                && steps.y().max() > 0
                && steps.x().get(PushEnvelope.firstClear(steps)) > 0;
    }

    /**
     * Gives the shear at the corner of the bilinear curve with the same first slope, peak and area up to the peak. It
     * is in the curve's unit, and never above the peak.
     */
    private static double strength(Curve steps) {
        int peak = steps.y().indexOfMax();
        int[] moving = IntStream.rangeClosed(0, peak)
                .filter(i -> i == 0 || (steps.x().get(i) > 0 && steps.y().get(i) > 0))
                .toArray();
        Curve curve = new Curve(
                Series.generate(moving.length, i -> steps.x().get(moving[i])),
                Series.generate(moving.length, i -> steps.y().get(moving[i])));
        Pushover rising = new Pushover(curve, Series.of(1), 0, false);
        double corner = rising.yieldDisplacement() * rising.initialStiffness();
        // On a curve that is nearly straight, the corner depends only on rounding.
        boolean bent = curve.y().max()
                < BackboneFit.STILL_ELASTIC
                        * rising.initialStiffness()
                        * curve.x().last();
        return bent && corner > 0
                ? Math.min(corner, curve.y().max())
                : curve.y().max();
    }

    /** Gives a storey's values from step 0, which is gravity alone, with the sign that makes the largest positive. */
    private static Series fromGravity(SortedMap<Double, Series> steps, int storey) {
        Series values = Series.of(steps.values().stream().mapToDouble(step -> step.get(storey)));
        Series changes = values.map(value -> Math.abs(value - values.get(0)) < SMALLEST ? 0 : value - values.get(0));
        return changes.times(changes.max() >= -changes.min() ? 1 : -1);
    }
}
