package org.disipa.reliability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.demand.BuildingResponses;
import org.disipa.demand.DriftCurves;
import org.disipa.demand.FailureRate;
import org.disipa.dynamics.StructuralModel;
import org.disipa.structure.Bound;
import org.disipa.structure.Mode;
import org.disipa.structure.Modes;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;

/**
 * The reliability of one building, with or without its devices. Everything but the two rates takes the devices at their
 * nominal properties, and a plan at the corner of its accidental eccentricity that fails most often. The period is in s.
 *
 * @param mean the behaviour at the frame's mean properties; absent when those are its nominal ones
 */
public record Reliability(
        double period,
        Exceedance service,
        Exceedance ultimate,
        List<Fragility> fragilities,
        List<SpectralPoint> limitStates,
        LifeSimulation life,
        Behaviour nominal,
        Optional<Behaviour> mean) {

    /** The annual rate of reaching a limit, with the devices at the bound that makes it highest. */
    public record Exceedance(Limit limit, FailureRate rate, Bound bound) {}

    /**
     * The point of the pushover at which a storey reaches a drift, in the first mode's coordinates (Flores 2004, 2.4).
     *
     * @param roof the roof displacement, in m
     * @param displacement the spectral displacement, in m
     * @param acceleration the spectral acceleration, in g
     */
    public record SpectralPoint(double drift, double roof, double displacement, double acceleration) {
        static SpectralPoint of(double drift, Pushover pushover, Mode first, double weight) {
            double roof =
                    pushover.collapsed() ? Double.NaN : pushover.curve().x().last();
            double shear =
                    pushover.collapsed() ? Double.NaN : pushover.curve().y().last();
            return new SpectralPoint(
                    drift, roof, spectralDisplacement(roof, first), spectralAcceleration(shear, first, weight));
        }

        /** Divides the roof's displacement by Γ·φ at the roof, which gives the spectral one in m (Flores 2004, 2.4). */
        private static double spectralDisplacement(double roof, Mode first) {
            return roof / first.participation();
        }

        /** Divides the base shear by the mode's effective weight, both in N, which gives Sa in g (Flores 2004, 2.4). */
        private static double spectralAcceleration(double shear, Mode first, double weight) {
            return shear / (first.massShare() * weight);
        }
    }

    /** A building with the histories that give its rate at the ultimate state. */
    private record Corner(Retrofit retrofit, BuildingResponses responses, double rate) {
        /** Gives the corner of a plan's accidental eccentricity that fails most often. A building with only one needs no rate. */
        static Corner worst(List<Retrofit> corners, Setting setting) {
            Limit limit = setting.ultimate();
            return corners.stream()
                    .map(each -> {
                        BuildingResponses responses = setting.responses(each, limit);
                        return new Corner(
                                each,
                                responses,
                                corners.size() == 1
                                        ? 0
                                        : setting.rate(responses.drifts(limit.drift(), setting.workers()), limit)
                                                .value());
                    })
                    .max(Comparator.comparingDouble(Corner::rate))
                    .orElseThrow();
        }
    }

    static Reliability of(Retrofit building, List<Bound> bounds, Setting setting) {
        Assumptions stated = setting.assumptions();
        List<Retrofit> corners =
                building.building().shifts().stream().map(building::with).toList();
        Corner worst = Corner.worst(corners, setting);
        Retrofit retrofit = worst.retrofit();
        BuildingResponses responses = worst.responses();
        StructuralModel model = StructuralModel.of(retrofit.inMainDirection());
        Mode first = model.modes().get(0);
        DriftCurves drifts = responses.drifts(
                Math.max(setting.ultimate().drift(), stated.fragilityDrifts().max()), setting.workers());
        List<Retrofit> atBounds = corners.stream()
                .flatMap(corner -> bounds.stream()
                        .filter(bound -> retrofit.total() > 0 && !bound.equals(Bound.NOMINAL))
                        .map(corner::with))
                .toList();
        double weight = retrofit.building().each(Storey::weight).sum();
        return new Reliability(
                Modes.of(retrofit).get(0).period(),
                worst(setting.service(), Stream.empty(), Stream.concat(corners.stream(), atBounds.stream()), setting),
                worst(
                        setting.ultimate(),
                        Stream.of(new Exceedance(
                                setting.ultimate(), setting.rate(drifts, setting.ultimate()), Bound.NOMINAL)),
                        atBounds.stream(),
                        setting),
                Arrays.stream(Fragility.Measure.values())
                        .flatMap(measure -> stated.fragilityDrifts().stream()
                                .mapToObj(drift -> Fragility.of(
                                        drift, measure, drifts, setting.site(retrofit, setting.ultimate()))))
                        .toList(),
                stated.fragilityDrifts().stream()
                        .mapToObj(drift -> SpectralPoint.of(drift, model.pushover(drift), first, weight))
                        .toList(),
                LifeSimulation.of(retrofit, setting),
                Behaviour.of(retrofit, responses, setting),
                Optional.of(retrofit.withFrame(
                                stated.stiffness().mean(), stated.strength().mean()))
                        .filter(any -> !stated.meansAreNominal())
                        .map(mean -> Behaviour.of(mean, setting.responses(mean, setting.ultimate()), setting)));
    }

    private static Exceedance worst(Limit limit, Stream<Exceedance> known, Stream<Retrofit> others, Setting setting) {
        return Stream.concat(known, others.map(each -> new Exceedance(limit, setting.rate(each, limit), each.bound())))
                .max(Comparator.comparingDouble(each -> each.rate().value()))
                .orElseThrow();
    }
}
