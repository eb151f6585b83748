package org.disipa.formats.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.formats.FormatException;
import org.disipa.formats.PlanData;
import org.disipa.formats.PlanData.Rigidity;
import org.disipa.formats.StoreyData;
import org.disipa.text.Message;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** Makes a building with a plan from ETABS's modal tables, and judges how well it fits them. */
record EtabsPlan(EtabsModes source, EtabsFloors floors, Rectangle rectangle, Message outline, StoreyDraft draft) {
    /** A storey whose fit leaves more than the first share of its forces is warned of, and the second is refused. */
    private static final double POOR_FIT = 0.1;

    private static final double NO_FIT = 0.3;

    /** The floors' radius of gyration may differ from the rectangle's by the first factor; the second is refused. */
    private static final double OTHER_SIZE = 1.25;

    private static final double WRONG_SIZE = 2.5;

    /** A torsional stiffness over the first multiple of what the edges give is warned of, and the second is refused in the median storey. */
    private static final double OVER_EDGES = 1.02;

    private static final double FAR_OVER_EDGES = 1.5;

    /** A centre of rigidity that is outside by less than this share of a side is on the edge. */
    private static final double ON_EDGE = 0.01;

    /** Names the tables that a plan needs and the export lacks. */
    static void requireTables(EtabsTables tables) throws FormatException {
        List<Message> lacking = Stream.of(
                        EtabsFloors.TABLES, EtabsTables.PERIODS, List.of(EtabsTable.CENTRE_DISPLACEMENTS))
                .filter(either -> tables.first(either).isEmpty())
                .map(either -> tables.absence(either.get(0)))
                .toList();
        if (!lacking.isEmpty()) {
            throw new FormatException(0, "fault.etabs.no-plan", lacking);
        }
    }

    /** The draft must have the storeys' masses, and gains their rotational inertias. */
    static PlanData read(EtabsModes source, StoreyDraft draft) throws FormatException {
        EtabsBuilding building = source.building();
        EtabsShapes shapes = EtabsShapes.read(source);
        EtabsFloors floors = EtabsFloors.read(building, draft.si("mass"), draft);
        EtabsOutline outline = new EtabsOutline(building, floors);
        Rectangle rectangle = outline.read(draft);
        PlanData plan = new EtabsPlan(source, floors, rectangle, outline.described(rectangle), draft).fit(shapes);
        if (new EtabsPushover(building).exported()) {
            draft.warn("warning.plan-pushover");
        }
        return plan;
    }

    private PlanData fit(EtabsShapes shapes) throws FormatException {
        Series inertias = inertias(shapes.modes());
        List<FloorMode> modes = FloorMode.principal(shapes.modes(), floors.masses(), inertias);
        if (modes.size() < 3) {
            throw new FormatException(0, "fault.etabs.few-modes", shapes.modal().label());
        }
        Series x = floors.x().map(at -> at - rectangle.left());
        Series y = floors.y().map(at -> at - rectangle.bottom());
        RigidityFit fit = new RigidityFit(modes, floors.masses(), inertias, x, y);
        List<Rigidity> storeys = new ArrayList<>();
        List<Series> columns = shapes.largestColumns(modes);
        try {
            for (int i = 0; i < x.size(); i++) {
                storeys.add(usable(fit.of(i), i));
            }
        } catch (FormatException unusable) {
            List<String> coarse = source.coarseStoreys(columns);
            throw coarse.isEmpty() ? unusable : new FormatException(0, "fault.etabs.coarse-modes", coarse);
        }
        draft.note(
                "init.plan-fit",
                modes.stream().map(FloorMode::number).toList(),
                shapes.modal().label(),
                Math.round(100 * Series.of(storeys, Rigidity::misfit).max()));
        draft.note("init.plan-lines");
        warn("warning.poor-plan-fit", i -> storeys.get(i).misfit() > POOR_FIT, Math.round(100 * POOR_FIT));
        source.warnOfRounding(columns, draft);
        return new PlanData(
                pair(rectangle.x(), rectangle.y()),
                IntStream.range(0, x.size())
                        .mapToObj(i -> pair(x.get(i), y.get(i)))
                        .toList(),
                List.copyOf(storeys),
                lines(storeys),
                shapes.periods());
    }

    /** The inertias are the export's, or else those that the modes imply, or else those of uniform floors. */
    private Series inertias(List<FloorMode> modes) throws FormatException {
        Series uniform = floors.masses().times(rectangle.gyrationSquared());
        Optional<Series> implied =
                floors.inertias().isEmpty() ? ModalInertias.of(modes, floors.masses()) : Optional.empty();
        Series inertias = floors.inertias().isEmpty()
                ? implied.orElse(uniform)
                : Series.of(floors.inertias(), StoreyData.Value::si);
        double gyration = Math.sqrt(inertias.sum() / floors.masses().sum());
        double expected = Math.sqrt(rectangle.gyrationSquared());
        double factor = Math.max(gyration / expected, expected / gyration);
        if (!(factor <= WRONG_SIZE && inertias.min() > 0)) {
            throw new FormatException(
                    0, "fault.etabs.plan-size", floors.shown(gyration), floors.shown(expected), outline);
        }
        if (factor > OTHER_SIZE) {
            draft.warn("warning.plan-size", floors.shown(gyration), floors.shown(expected));
        }
        if (implied.isPresent()) {
            draft.note("init.modal-inertias");
        } else if (floors.inertias().isEmpty()) {
            draft.warn("warning.uniform-inertias");
        }
        Unit si = Unit.parse("kg*m2").orElseThrow();
        draft.put(
                "rotational_inertia",
                floors.inertias().isEmpty()
                        ? inertias.stream()
                                .mapToObj(each -> StoreyDraft.fromSi(each, si))
                                .toList()
                        : floors.inertias());
        return inertias;
    }

    private Rigidity usable(Optional<Rigidity> fitted, int storey) throws FormatException {
        String label = source.building().label(storey);
        Rigidity found = fitted.orElseThrow(() -> new FormatException(0, "fault.etabs.no-rigidity", label));
        if (!(found.misfit() <= NO_FIT)) {
            throw new FormatException(0, "fault.etabs.poor-fit", label, Math.round(100 * found.misfit()));
        }
        if (!rectangle.holds(rectangle.left() + found.x(), rectangle.bottom() + found.y(), -ON_EDGE)) {
            throw new FormatException(0, "fault.etabs.rigidity-outside", label, outline);
        }
        return new Rigidity(
                found.stiffnessX(),
                found.stiffnessY(),
                Math.max(0, Math.min(rectangle.x(), found.x())),
                Math.max(0, Math.min(rectangle.y(), found.y())),
                found.torsion(),
                found.misfit());
    }

    private List<PlanData.Line> lines(List<Rigidity> storeys) throws FormatException {
        EquivalentLines lines = new EquivalentLines(storeys, rectangle);
        Series overEdges = Series.of(storeys, storey -> storey.torsion() / lines.mostTorsion(storey));
        // Beside a wall that bends, a top storey alone may pass the limit, and the periods show if that matters.
        if (!(overEdges.quantile(0.5) <= FAR_OVER_EDGES)) {
            throw new FormatException(0, "fault.etabs.over-edges", outline);
        }
        warn("warning.over-edges", i -> overEdges.get(i) > OVER_EDGES, Math.round(100 * (1 - 1 / overEdges.max())));
        return lines.lines(floors.length(), source.stiffnessUnit());
    }

    /** Warns of the storeys that meet a test, if there are any. */
    private void warn(String key, IntPredicate test, long percentage) {
        List<String> labels = source.building().labels();
        List<String> named =
                EtabsCase.listed(IntStream.range(0, labels.size()).filter(test).mapToObj(labels::get));
        if (!named.isEmpty()) {
            draft.warn(key, named, percentage);
        }
    }

    private PlanData.Pair pair(double x, double y) {
        return new PlanData.Pair(StoreyDraft.fromSi(x, floors.length()), StoreyDraft.fromSi(y, floors.length()));
    }
}
