package org.disipa.dynamics;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.disipa.Internal;
import org.disipa.dynamics.frame.BuildingTables;
import org.disipa.dynamics.frame.FloorHistory;
import org.disipa.dynamics.frame.LinePushover;
import org.disipa.dynamics.kernel.Rayleigh;
import org.disipa.dynamics.kernel.Steps;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.LineStiffness;
import org.disipa.structure.Mode;
import org.disipa.structure.Modes;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.RigidFloors;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/**
 * A building with one or more plane frames, of beams and columns with hinges at their ends and with their devices in one
 * bay. Lines of storey springs may stand beside them, in one plane or on a plan.
 */
public final class FrameModel implements SteppedModel {
    /** The hinge solver gives up after this many sweeps. A step usually takes only a few. */
    private static final int MOST_SWEEPS = 500;

    /** A history that does not converge is run again with its time step divided by each of these. */
    private static final List<Integer> REFINEMENTS = List.of(1, 2, 8);

    /** A storey of a line of springs costs this many bilinear steps, since it is stepped one analysis at a time. */
    private static final double SPRING_LINE_COST = 30;

    /** One place's viscous dampers cost this many, since they move in every step and are solved by iteration. */
    private static final double DAMPER_COST = 150;

    private final BuildingTables tables;
    private final List<Mode> modes;
    private final List<Mode> firstOrder;
    private final boolean recorded;
    private final int divisions;

    public FrameModel(Retrofit retrofit) {
        this(retrofit, MOST_SWEEPS);
    }

    FrameModel(Retrofit retrofit, int mostSweeps) {
        this(retrofit, mostSweeps, Steps.divisionsToReport(retrofit));
    }

    /** Makes a model that cuts the longest time step into this many parts. */
    static FrameModel divided(Retrofit retrofit, int divisions) {
        return new FrameModel(retrofit, MOST_SWEEPS, divisions);
    }

    private FrameModel(Retrofit retrofit, int mostSweeps, int divisions) {
        this.divisions = divisions;
        List<LineStiffness> lines = LineStiffness.of(retrofit);
        this.modes = Modes.ofLines(retrofit.building(), lines);
        this.firstOrder = Modes.ofLines(retrofit.building().firstOrder(), lines);
        this.tables = new BuildingTables(retrofit, lines, divisions, mostSweeps);
        this.recorded = false;
    }

    private FrameModel(FrameModel plain) {
        this.tables = plain.tables;
        this.modes = plain.modes;
        this.firstOrder = plain.firstOrder;
        this.recorded = true;
        this.divisions = plain.divisions;
    }

    @Override
    public StructuralModel detailed() {
        return new FrameModel(this);
    }

    @Override
    public List<Mode> modes() {
        return modes;
    }

    @Override
    public Pushover pushover(double drift) {
        if (retrofit().building().plan().isPresent()) {
            return StructuralModel.of(retrofit().inMainDirection()).pushover(drift);
        }
        return new LinePushover(retrofit(), tables.lines, firstOrder.get(0))
                .to(drift)
                .onSoil(retrofit().building(), firstOrder.get(0));
    }

    @Override
    public List<Peaks> peaks(Accelerogram motion, Series scales, double damping) {
        return peaks(GroundMotion.of(motion), scales, damping);
    }

    @Internal
    @Override
    public List<Peaks> peaks(GroundMotion motion, Series scales, double damping) {
        return scales.stream()
                .mapToObj(scale -> retried(
                        motion.first(),
                        damping,
                        steps -> {
                            FloorHistory history = start(steps, scale, damping, recorded);
                            steps.feed(steps.beside(motion.second(), history::advance));
                            return history.peaks();
                        },
                        Peaks::ending))
                .toList();
    }

    @Override
    public StoreyModel.History history(Accelerogram motion, double scale, double damping) {
        return history(GroundMotion.of(motion), scale, damping);
    }

    @Internal
    @Override
    public StoreyModel.History history(GroundMotion motion, double scale, double damping) {
        return retried(
                motion.first(),
                damping,
                steps -> {
                    FloorHistory history = start(steps, scale, damping, true);
                    List<Curve> roofs = steps.traces(
                            steps.beside(motion.second(), history::advance),
                            () -> history.ending() == Ending.STANDING,
                            new RigidFloors(retrofit().building()).freedoms(),
                            history::roof);
                    return new StoreyModel.History(roofs.get(0), history.peaks(), roofs.subList(1, roofs.size()));
                },
                history -> history.peaks().ending());
    }

    @Internal
    @Override
    public double stepCost() {
        return Series.of(
                                retrofit().building().lines(),
                                line -> line.frame()
                                        .map(frame -> (10.0 + frame.hinges().size() / 2.0) * (frame.degrades() ? 8 : 1))
                                        .orElse(SPRING_LINE_COST))
                        .sum()
                + DAMPER_COST
                        * retrofit().damped().count()
                        / retrofit().building().size();
    }

    @Override
    public double longestStep(double damping) {
        return Rayleigh.of(retrofit().building(), firstOrder, damping).longestStep(firstOrder, retrofit());
    }

    private FloorHistory start(Steps steps, double scale, double damping, boolean detailed) {
        return new FloorHistory(
                tables, Rayleigh.of(retrofit().building(), firstOrder, damping), steps.length(), scale, detailed);
    }

    private <T> T retried(Accelerogram motion, double damping, Function<Steps, T> run, Function<T, Ending> ending) {
        Steps usual = Steps.atMost(longestStep(damping), motion).divided(divisions);
        Iterator<Integer> refinements = REFINEMENTS.iterator();
        T result;
        do {
            result = run.apply(usual.divided(refinements.next()));
        } while (ending.apply(result) == Ending.UNCONVERGED && refinements.hasNext());
        return result;
    }

    private Retrofit retrofit() {
        return tables.retrofit;
    }
}
