package org.disipa.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.demand.BuildingResponses;
import org.disipa.demand.Demand;
import org.disipa.demand.DemandHazard;
import org.disipa.demand.DuctilityCurves;
import org.disipa.demand.FailureRate;
import org.disipa.demand.Site;
import org.disipa.design.analysis.Corners;
import org.disipa.dynamics.EquivalentSystem;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.StructuralModel;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Sheet;
import org.disipa.structure.Axis;
import org.disipa.structure.DualSystem;
import org.disipa.structure.EquivalentOscillator;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;
import org.disipa.units.Curve;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * These are the curves that a checker wants beside one limit state's numbers. None of them enters a check.
 *
 * @param spectrum the UAFR spectrum around the design period
 * @param oscillatorRoof the rate against the roof displacement that the oscillator predicts
 * @param bare the direct demands before the retrofit
 * @param band the sampling interval of each of the spectrum's ordinates
 */
public record Evidence(
        Optional<Curve> spectrum, Optional<Curve> oscillatorRoof, Optional<Bare> bare, List<Interval> band) {
    /** Makes evidence whose spectrum has no sampling band. */
    public Evidence(Optional<Curve> spectrum, Optional<Curve> oscillatorRoof, Optional<Bare> bare) {
        this(spectrum, oscillatorRoof, bare, List.of());
    }

    /**
     * The residual drift and the rate of collapse are found at the ultimate state only, and the floor acceleration in g
     * also where it has a target. In a plan each value is the largest over the corners of the accidental eccentricity.
     *
     * @param corners the drifts at each of those corners; empty for a plane model
     */
    public record Bare(
            Series storeyDrifts,
            double drift,
            OptionalDouble residualDrift,
            OptionalDouble floorAcceleration,
            Optional<FailureRate> achieved,
            @Internal Optional<FailureRate> collapse,
            @Internal List<Corners.Demands> corners) {
        @Internal
        public Bare {}

        /** Makes the bare building's demands without its rate of collapse. */
        public Bare(
                Series storeyDrifts,
                double drift,
                OptionalDouble residualDrift,
                OptionalDouble floorAcceleration,
                Optional<FailureRate> achieved) {
            this(storeyDrifts, drift, residualDrift, floorAcceleration, achieved, Optional.empty(), List.of());
        }

        /** Makes the bare building's demands without its rate of reaching the tolerable drift. */
        public Bare(Series storeyDrifts, double drift, OptionalDouble residualDrift, OptionalDouble floorAcceleration) {
            this(storeyDrifts, drift, residualDrift, floorAcceleration, Optional.empty());
        }

        private Bare envelope(Bare other) {
            return new Bare(
                    Series.largest(List.of(storeyDrifts, other.storeyDrifts)),
                    Math.max(drift, other.drift),
                    DoubleStream.concat(residualDrift.stream(), other.residualDrift.stream())
                            .max(),
                    DoubleStream.concat(floorAcceleration.stream(), other.floorAcceleration.stream())
                            .max(),
                    higher(achieved, other.achieved),
                    higher(collapse, other.collapse),
                    Stream.concat(corners.stream(), other.corners.stream()).toList());
        }

        private static Optional<FailureRate> higher(Optional<FailureRate> one, Optional<FailureRate> other) {
            return Stream.concat(one.stream(), other.stream()).max(Comparator.comparingDouble(FailureRate::value));
        }
    }

    static final Evidence NONE = new Evidence(Optional.empty(), Optional.empty(), Optional.empty());

    /** A spectrum runs from T/SPAN to T·SPAN, where T is the design period. */
    private static final double SPAN = 2.7;

    private static final double LONGEST_PERIOD = 5;

    /** Finds the curves of one direction. Both directions of a plan share the demands before the retrofit. */
    static Evidence of(
            LimitState state, Analysis analysis, Retrofit retrofit, Optional<Bare> bare, Site site, Workers workers) {
        Optional<SortedMap<Double, Demand>> spectrum = analysis.demand(state.ordinate())
                .map(point -> spectrum(
                        state,
                        point,
                        analysis,
                        retrofit,
                        site.at(
                                        analysis.scalingPeriod(),
                                        analysis.criteria().target(state).rate(),
                                        workers)
                                .along(analysis.axis().map(Axis::index).orElse(0)),
                        workers));
        return new Evidence(
                spectrum.map(ordinates -> new Curve(
                        Series.of(List.copyOf(ordinates.keySet()), period -> period),
                        Series.of(List.copyOf(ordinates.values()), Demand::value))),
                oscillatorRoof(state, analysis),
                bare,
                spectrum.stream()
                        .flatMap(ordinates -> ordinates.values().stream())
                        .map(Demand::interval)
                        .toList());
    }

    @Internal
    public List<Corners.Demands> bareCorners() {
        return bare.map(Bare::corners).orElse(List.of());
    }

    public Optional<Series> bareDrifts() {
        return bare.map(Bare::storeyDrifts);
    }

    private static SortedMap<Double, Demand> spectrum(
            LimitState state, Demand point, Analysis analysis, Retrofit retrofit, Site site, Workers workers) {
        Sheet sheet = analysis.sheet();
        Criteria criteria = analysis.criteria();
        Criteria.Target target = criteria.target(state);
        double centre = sheet.value(state.period().variable());
        DualSystem system = EquivalentSystem.of(
                analysis.estimatedOn(retrofit),
                sheet.value(Named.ALPHA.variable()),
                sheet.value(Named.GAMMA.variable()),
                criteria.ultimate().drift());
        // Elastic ordinates are cheap, and their peaks are sharp.
        int steps = state == LimitState.SERVICE ? 10 : 5;
        // Beside a code's spectrum, ours runs on to the long periods, where a soft site has its peak.
        int beside = criteria.code().spectra().isEmpty()
                ? 0
                : (int) (steps * StrictMath.log(LONGEST_PERIOD / centre) / StrictMath.log(SPAN));
        Series periods = Series.of(IntStream.rangeClosed(-steps, Math.max(steps, beside))
                .mapToDouble(i -> centre * StrictMath.pow(SPAN, (double) i / steps))
                .filter(period -> site.hazard().covers(period, target.rate())));
        DoubleFunction<DemandHazard> hazard = period -> state == LimitState.SERVICE
                ? DuctilityCurves.elastic(site, period, target.damping(), workers)
                        .againstStrength(1)
                : criteria.strengthHazard(site, system, period, workers);
        SortedMap<Double, Demand> ordinates = new TreeMap<>();
        periods.stream()
                .forEach(period -> ordinates.put(
                        period, period == centre ? point : hazard.apply(period).at(target.rate())));
        return ordinates;
    }

    private static Optional<Curve> oscillatorRoof(LimitState state, Analysis analysis) {
        Sheet sheet = analysis.sheet();
        if (state == LimitState.ULTIMATE) {
            return analysis.demand(Named.ULTIMATE_DUCTILITY)
                    .map(demand ->
                            demand.hazard().scaled(sheet.value(Named.ULTIMATE_YIELD_DISPLACEMENT.variable()), 1));
        }
        double perOrdinate = EquivalentOscillator.roofPerOrdinate(
                sheet.value(Named.SERVICE_PARTICIPATION.variable()), sheet.value(Named.SERVICE_PERIOD.variable()));
        return analysis.demand(Named.SERVICE_CE).map(demand -> demand.hazard().scaled(perOrdinate, 1));
    }

    /**
     * Gives the demands before the retrofit. It is empty if the retrofitted building's histories were not run, or if the
     * hazard lacks a period of the bare building.
     */
    static Optional<Bare> bare(LimitState state, Assessment assessment, Site site, Workers workers) {
        Retrofit bare = assessment.retrofit().bare();
        Criteria.Target target = assessment.analysis().criteria().target(state);
        List<Retrofit> corners =
                bare.building().shifts().stream().map(bare::with).toList();
        if (assessment.analysis().storeyDrifts(state).isEmpty()
                || !corners.stream()
                        .allMatch(each ->
                                site.hazard().covers(Modes.of(each).get(0).period(), target.rate()))) {
            return Optional.empty();
        }
        return corners.stream()
                .map(each -> bare(state, each, target, site, workers))
                .reduce(Bare::envelope);
    }

    private static Bare bare(LimitState state, Retrofit bare, Criteria.Target target, Site site, Workers workers) {
        StructuralModel model = StructuralModel.of(bare);
        double period = model.modes().get(0).period();
        boolean ultimate = state == LimitState.ULTIMATE;
        boolean detailed = ultimate || target.floorAcceleration().isPresent();
        BuildingResponses responses = BuildingResponses.around(
                target.rate(),
                site.at(period, target.rate(), workers),
                detailed ? model.detailed() : model,
                target.damping(),
                workers);
        Series storeys = Series.of(responses.storeyDrifts(workers), Demand::value);
        double largest = responses.demand(Peaks::largestDrift).value();
        return new Bare(
                storeys,
                largest,
                ultimate ? OptionalDouble.of(responses.residualDrift().value()) : OptionalDouble.empty(),
                detailed ? OptionalDouble.of(responses.floorAcceleration().value()) : OptionalDouble.empty(),
                Optional.of(responses.drifts(target.drift(), workers).rate(target.drift())),
                ultimate ? responses.collapseRate(workers) : Optional.empty(),
                bare.building().plan().stream()
                        .map(any -> new Corners.Demands(
                                period, largest, PlanCase.Drifts.of(responses, bare, storeys, workers)))
                        .toList());
    }
}
