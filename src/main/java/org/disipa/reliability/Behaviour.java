package org.disipa.reliability;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.disipa.demand.BuildingResponses;
import org.disipa.dynamics.EquivalentSystem;
import org.disipa.dynamics.OscillatorModel;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.StructuralModel;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Axis;
import org.disipa.structure.EquivalentOscillator;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.text.Message;
import org.disipa.units.Series;

/**
 * A building's capacity, reduction factors and fitted functions at one set of properties (Vargas 2008).
 *
 * @param functions absent when fewer than two motions, or too few intensities without a collapse, are left to fit
 */
public record Behaviour(Capacity capacity, ReductionFactors factors, Optional<Functions> functions) {
    /** The fits start at this normalised intensity Q, where the building is still elastic. */
    private static final double LEAST_Q = 0.5;

    /** The fit of ρ has four constants, so it needs at least one intensity more. */
    private static final int LEAST_LEVELS = 5;

    /** The reliability function and the transformation factor, fitted over the same intensities. */
    public record Functions(ReliabilityFunction reliability, Transformation transformation) {}

    static Behaviour of(Retrofit retrofit, BuildingResponses responses, Setting setting) {
        StructuralModel model = StructuralModel.of(retrofit);
        Pushover pushover = model.pushover(setting.ultimate().drift());
        Capacity capacity = Capacity.of(
                model, retrofit.building(), pushover, setting.assumptions().roofDrift());
        double intensity = setting.site()
                .hazard()
                .at(model.modes().get(0).period())
                .intensity(setting.ultimate().rate());
        double farthest = capacity.roofDrift() * retrofit.building().height();
        List<Series> roofs = responses.byLevel(Peaks::roof);
        IntFunction<Series> margins =
                level -> roofs.get(level).map(roof -> ReliabilityFunction.safetyMargin(farthest, roof));
        // A collapse has no margin to average, so the range ends before the first collapse, or once the mean margin is
        // used up.
        List<Integer> levels = IntStream.range(0, roofs.size())
                .takeWhile(k -> Double.isFinite(roofs.get(k).max())
                        && (k == 0 || margins.apply(k - 1).mean() > 0))
                .filter(k -> responses.levels().get(k) >= LEAST_Q * capacity.yieldCoefficient())
                .boxed()
                .toList();
        Series intensities = Series.of(levels, responses.levels()::get);
        return new Behaviour(
                capacity,
                new ReductionFactors(
                        intensity,
                        capacity.yieldCoefficient(),
                        setting.assumptions().designCoefficient()),
                levels.size() < LEAST_LEVELS || setting.site().suite().size() < 2
                        ? Optional.empty()
                        : Optional.of(new Functions(
                                ReliabilityFunction.of(
                                        intensities,
                                        levels.stream().map(margins::apply).toList()),
                                Transformation.of(
                                        intensities.times(1 / capacity.yieldCoefficient()),
                                        levels.stream().map(roofs::get).toList(),
                                        oscillatorRoofs(
                                                retrofit,
                                                pushover,
                                                capacity.yieldCoefficient(),
                                                intensities,
                                                responses,
                                                setting)))));
    }

    /**
     * Gives the roof displacements in m, by intensity and then by motion, of the design method's equivalent oscillator.
     * Its Cy is Vy/W, and it takes the same scaled motions as the building.
     */
    private static List<Series> oscillatorRoofs(
            Retrofit retrofit,
            Pushover pushover,
            double strength,
            Series intensities,
            BuildingResponses responses,
            Setting setting) {
        EquivalentOscillator equivalent =
                new EquivalentOscillator(pushover, retrofit.building().each(Storey::mass));
        double participation = equivalent.participation();
        double period = equivalent.period();

        Retrofit plane = retrofit.inMainDirection();
        OscillatorModel model = new OscillatorModel(
                EquivalentSystem.of(
                                plane,
                                plane.alpha(),
                                plane.gamma(),
                                setting.ultimate().drift())
                        .oscillator(period, strength),
                setting.ultimate().damping());
        List<Accelerogram> motions = setting.site(retrofit, setting.ultimate())
                .along(plane.building().lines().get(0).runs(Axis.Y) ? 1 : 0)
                .suite()
                .motions();
        List<Series> byMotion = setting.workers()
                .map(
                        Message.of("stage.oscillators", period),
                        motions.size(),
                        i -> model.peaks(
                                motions.get(i),
                                intensities.times(1 / responses.intensities().get(i))));
        return IntStream.range(0, intensities.size())
                .mapToObj(k -> Series.of(byMotion, peaks -> participation * peaks.get(k)))
                .toList();
    }
}
