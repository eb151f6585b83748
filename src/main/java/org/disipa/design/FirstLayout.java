package org.disipa.design;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.disipa.Internal;
import org.disipa.demand.DuctilityCurves;
import org.disipa.demand.Site;
import org.disipa.design.sizing.AddedDamping;
import org.disipa.dynamics.Workers;
import org.disipa.structure.Building;
import org.disipa.structure.Layout;
import org.disipa.structure.Mode;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * Sizing starts with a modal spectral analysis of the bare building under the elastic UAFR spectrum. The first layout
 * adds the stiffness that would bring each storey's drift down to the tolerable one.
 *
 * @param stiffnesses Kd_i = Kc_i·max(0, Δ_i/Δ_tol − 1)
 * @param damping present if viscous dampers are on offer, which start from it instead
 */
public record FirstLayout(
        ModalResponse bare, Series stiffnesses, @Internal Optional<AddedDamping> damping) {
    /** Devices in series with a brace only approach its stiffness, so no more than this share of it is asked. */
    private static final double BRACE_SHARE = 0.75;

    @Internal
    public FirstLayout {}

    /** Makes the start of a sizing with no viscous dampers. */
    public FirstLayout(ModalResponse bare, Series stiffnesses) {
        this(bare, stiffnesses, Optional.empty());
    }

    /**
     * Without a site there is no spectrum, and sizing starts from the least layout that the constraints allow. So it
     * does in a plan, where the first trial shows which lines drift.
     */
    @Internal
    public static FirstLayout of(Problem problem, Optional<Site> site, Workers workers) {
        Retrofit bare = problem.retrofit().bare();
        Criteria.Target service = problem.criteria().service();
        List<Mode> modes = Modes.of(bare);
        Function<Criteria.Target, ModalResponse> elastic = target -> ModalResponse.of(
                bare.building(),
                modes,
                site.filter(any -> bare.building().plan().isEmpty())
                        .map(each -> spectrum(each, modes.get(0).period(), target, workers))
                        .orElse(period -> 0));
        ModalResponse response = elastic.apply(service);
        return new FirstLayout(
                response,
                stiffnesses(bare.building(), response.drifts(), service.drift()),
                Optional.of(problem)
                        .filter(Problem::offersViscous)
                        .map(any -> AddedDamping.of(
                                bare.building(),
                                modes.get(0),
                                problem.criteria(),
                                state -> (state == LimitState.SERVICE
                                                ? response
                                                : elastic.apply(
                                                        problem.criteria().ultimate()))
                                        .drifts()
                                        .max())));
    }

    /** This is only a first guess, so a mode beyond the hazard takes the nearest period that the hazard has. */
    private static DoubleUnaryOperator spectrum(
            Site site, double firstPeriod, Criteria.Target target, Workers workers) {
        Interval covered = site.hazard().periods();
        DoubleUnaryOperator nearest = period -> Math.max(covered.low(), Math.min(covered.high(), period));
        Site matched = site.near(nearest.applyAsDouble(firstPeriod), target.rate(), workers);
        return nearest.andThen(period -> DuctilityCurves.elastic(matched, period, target.damping(), workers)
                .againstStrength(1)
                .at(target.rate())
                .value());
    }

    static Series stiffnesses(Building building, Series drifts, double tolerable) {
        return Series.generate(
                building.size(),
                i -> addedStiffness(building.storeys().get(i).frame().stiffness(), drifts.get(i), tolerable));
    }

    /** Gives Kd = Kc·max(0, Δ/Δ_tol − 1), in N/m (Rivera 2006, section 4.3, step 3). */
    private static double addedStiffness(double frameStiffness, double drift, double tolerable) {
        return frameStiffness * Math.max(0, drift / tolerable - 1);
    }

    /**
     * Shares each storey's stiffness equally among the lines that can take devices there, and rounds it to whole
     * devices. No other constraint is applied yet.
     */
    @Internal
    public static Layout counts(Retrofit retrofit, Series stiffnesses, Layout ceiling) {
        List<Integer> open =
                ceiling.withCounts(i -> Math.min(1, ceiling.count(i))).byStorey();
        return ceiling.withCounts(i -> {
            int storey = ceiling.storey(i);
            double wanted = Math.min(
                    stiffnesses.get(storey) / Math.max(1, open.get(storey)),
                    BRACE_SHARE * retrofit.braces().get(i));
            double ofDevices = wanted / (1 - wanted / retrofit.braces().get(i));
            return retrofit.devices()
                    .get(i)
                    .map(device -> (int)
                            Math.round(Math.min(1e6, ofDevices / device.spring().stiffness())))
                    .orElse(0);
        });
    }

    /** Does as {@link #counts(Retrofit, Series, Layout)} does, but gives viscous dampers their share of the added damping. */
    @Internal
    public Layout counts(Retrofit retrofit, Layout ceiling) {
        Layout byStiffness = counts(retrofit, stiffnesses, ceiling);
        List<Integer> open =
                ceiling.withCounts(i -> Math.min(1, ceiling.count(i))).byStorey();
        return ceiling.withCounts(i -> retrofit.viscous(i)
                .flatMap(damper -> damping.map(added -> added.dampers(
                        retrofit.building(),
                        ceiling.storey(i),
                        damper,
                        1.0 / Math.max(1, open.get(ceiling.storey(i))))))
                .map(count -> (int) Math.round(Math.min(1e6, count)))
                .orElse(byStiffness.count(i)));
    }

    /** Gives α, the mean over the storeys of Kd/Kc. */
    double alpha(Building building) {
        return Series.generate(
                        building.size(),
                        i -> stiffnesses.get(i)
                                / building.storeys().get(i).frame().stiffness())
                .mean();
    }
}
