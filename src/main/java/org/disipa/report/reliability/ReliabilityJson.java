package org.disipa.report.reliability;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.disipa.demand.FailureRate;
import org.disipa.design.LimitState;
import org.disipa.reliability.Behaviour;
import org.disipa.reliability.Fragility;
import org.disipa.reliability.LifeSimulation;
import org.disipa.reliability.ReductionFactors;
import org.disipa.reliability.Reliability;
import org.disipa.reliability.ReliabilityFunction;
import org.disipa.reliability.ReliabilityStudy;
import org.disipa.reliability.Transformation;
import org.disipa.report.Json;
import org.disipa.report.building.PlaceRows;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/** The results document of {@code reliability}. */
record ReliabilityJson(ReliabilityStudy study) {
    /**
     * Adds the study's results. With several directions, {@code reliability} at the top holds each limit state's
     * highest rate.
     */
    Json fill(Json json) {
        json.put("years", years())
                .put("motions.count", study.request().motions().count())
                .put("motions.seed", study.request().motions().seed());
        List<ReliabilityStudy.Direction> directions = study.directions();
        if (directions.get(0).subject().name().isEmpty()) {
            return direction(json, directions.get(0));
        }
        for (LimitState state : LimitState.values()) {
            Function<ReliabilityStudy.Direction, Reliability.Exceedance> found =
                    direction -> new BuildingCase(false, direction.retrofitted()).at(state);
            ReliabilityStudy.Direction worst = Collections.max(
                    directions,
                    Comparator.comparingDouble(each -> found.apply(each).rate().value()));
            json.put(
                    "reliability." + state.key(),
                    rate(found.apply(worst)).put("direction", worst.subject().name()));
        }
        return json.put(
                "directions",
                directions.stream()
                        .map(each ->
                                direction(new Json().put("name", each.subject().name()), each))
                        .toList());
    }

    private double years() {
        return study.request().assumptions().years();
    }

    private Json direction(Json json, ReliabilityStudy.Direction direction) {
        Retrofit retrofit = direction.subject().retrofit();
        return new PlaceRows(retrofit)
                .put(json, "layout", "lines", retrofit.placement())
                .put("reliability", building(direction.retrofitted()))
                .put("bare", direction.bare().map(this::building));
    }

    private Json building(Reliability found) {
        LifeSimulation life = found.life();
        return new Json()
                .put("period", found.period())
                .put("service", rate(found.service()))
                .put("ultimate", rate(found.ultimate()))
                .put("life.structures", life.structures())
                .put("life.lives", life.lives())
                .put("life.drift", probability(life.drift()))
                .put("life.ductility", probability(life.ductility()))
                .put(
                        "fragility",
                        found.fragilities().stream()
                                .map(ReliabilityJson::fragility)
                                .toList())
                .put(
                        "spectral",
                        found.limitStates().stream()
                                .map(point -> new Json()
                                        .put("drift", point.drift())
                                        .put("roof", point.roof())
                                        .put("displacement", point.displacement())
                                        .put("acceleration", point.acceleration()))
                                .toList())
                .put("nominal", behaviour(found.nominal()))
                .put("mean", behaviour(found.mean().orElse(found.nominal())));
    }

    private Json rate(Reliability.Exceedance found) {
        return RateViews.json(found.rate(), found.limit().rate(), found.limit().drift(), years())
                .put("bound", found.bound().key());
    }

    private static Json probability(LifeSimulation.Probability found) {
        return new Json()
                .put("probability", found.value())
                .put("interval", found.interval())
                .put("beta", FailureRate.index(found.value()));
    }

    private static Json fragility(Fragility curve) {
        return new Json()
                .put("drift", curve.drift())
                .put("measure", curve.measure().key())
                .put("intensities", curve.intensities())
                .put("failures", curve.failures())
                .put("median", curve.fit().map(fit -> fit.curve().median()))
                .put("median_interval", curve.fit().map(Fragility.Fit::median))
                .put("dispersion", curve.fit().map(fit -> fit.curve().dispersion()))
                .put("dispersion_interval", curve.fit().map(Fragility.Fit::dispersion));
    }

    private static Json behaviour(Behaviour found) {
        ReductionFactors factors = found.factors();
        return new Json()
                .put("capacity", found.capacity().roofDrift())
                .put("capacity_by", found.capacity().lostStrength() ? "strength_loss" : "stated_limit")
                .put("yield_coefficient", factors.yieldCoefficient())
                .put("sa", factors.intensity())
                .put("q", factors.nonlinear())
                .put("r", factors.overstrength())
                .put("q_prime", factors.vargasQuotient())
                .put("function", found.functions().map(each -> function(each.reliability())))
                .put("rho", found.functions().map(each -> rho(each.transformation())));
    }

    private static Json function(ReliabilityFunction fit) {
        return new Json()
                .put("sa", fit.intensities())
                .put("beta", fit.intensities().map(fit::index))
                .put("sampled_beta", fit.sampledIndices())
                .put("mean", fit.means())
                .put("deviation", fit.deviations())
                .put("residual", fit.residuals())
                .put("trend", fit.trend())
                .put("p", fit.p())
                .put("q", fit.q());
    }

    private static Json rho(Transformation rho) {
        Function<Transformation.Fit, Series> constants = fit -> Series.of(fit.a(), fit.b(), fit.c(), fit.d());
        return new Json()
                .put("q", rho.q())
                .put("mean", rho.means())
                .put("variation", rho.variations())
                .put("mean_fit", constants.apply(rho.mean()))
                .put("squared_variation_fit", constants.apply(rho.squaredVariation()));
    }
}
