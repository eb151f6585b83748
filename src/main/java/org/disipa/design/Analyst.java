package org.disipa.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.demand.BuildingResponses;
import org.disipa.demand.Demand;
import org.disipa.demand.DuctilityCurves;
import org.disipa.demand.Site;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.StructuralModel;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Amount;
import org.disipa.structure.DualSystem;
import org.disipa.structure.Mode;
import org.disipa.structure.Oscillator;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.units.Series;

/** Runs the analyses that a brief needs on one layout, and no others. */
final class Analyst {
    private final Retrofit retrofit;
    private final StructuralModel model;
    private final Brief brief;
    private final Optional<Site> site;
    private final Workers workers;
    private final Worksheet sheet;

    private Analyst(Retrofit retrofit, StructuralModel model, Brief brief, Optional<Site> site, Workers workers) {
        this.retrofit = retrofit;
        this.model = model;
        this.brief = brief;
        this.site = site;
        this.workers = workers;
        this.sheet = new Worksheet(retrofit, brief);
    }

    static Analysis analyse(
            Retrofit retrofit, StructuralModel model, Brief brief, Optional<Site> site, Workers workers) {
        Analyst analyst = new Analyst(retrofit, model, brief, site, workers);
        analyst.firstMode();
        analyst.elasticOscillator();
        analyst.histories(LimitState.SERVICE);
        Optional<Pushover> pushover = analyst.pushover();
        analyst.yieldingOscillator();
        analyst.histories(LimitState.ULTIMATE);
        return analyst.sheet.finish(brief, pushover);
    }

    private void firstMode() {
        Mode first = model.modes().get(0);
        sheet.computed(Named.SERVICE_PERIOD, first.period());
        sheet.computed(Named.SERVICE_PARTICIPATION, first.participation());
        shapeFactor(Named.SERVICE_SHAPE_FACTOR, first.shape());
    }

    private void elasticOscillator() {
        if (brief.needs(Named.SERVICE_CE)) {
            Criteria.Target target = brief.criteria().service();
            DuctilityCurves curves = DuctilityCurves.elastic(
                    site.orElseThrow(), sheet.value(Named.SERVICE_PERIOD), target.damping(), workers);
            sheet.sampled(Named.SERVICE_CE, curves.againstStrength(1).at(target.rate()));
        }
    }

    private Optional<Pushover> pushover() {
        if (Stream.of(
                                Named.ULTIMATE_PERIOD,
                                Named.ULTIMATE_PARTICIPATION,
                                Named.ULTIMATE_SHAPE_FACTOR,
                                Named.ULTIMATE_YIELD_DISPLACEMENT)
                        .allMatch(sheet::has)
                && !brief.needs(Named.ULTIMATE_MASS, Named.ULTIMATE_STIFFNESS)) {
            return Optional.empty();
        }
        Pushover pushover = model.pushover(brief.criteria().ultimate().drift());
        Series masses = retrofit.building().each(Storey::mass);
        double mass = masses.dot(pushover.profile());
        sheet.computed(Named.ULTIMATE_MASS, mass);
        sheet.computed(Named.ULTIMATE_STIFFNESS, pushover.initialStiffness());
        sheet.computed(Named.ULTIMATE_PERIOD, 2 * Math.PI * Math.sqrt(mass / pushover.initialStiffness()));
        sheet.computed(Named.ULTIMATE_PARTICIPATION, masses.sum() / mass);
        shapeFactor(Named.ULTIMATE_SHAPE_FACTOR, pushover.profile());
        sheet.computed(
                Named.ULTIMATE_YIELD_DISPLACEMENT,
                pushover.yieldDisplacement(),
                retrofit.building().drifts(pushover.profile()));
        return Optional.of(pushover);
    }

    private void yieldingOscillator() {
        if (!brief.needs(Named.ULTIMATE_CY, Named.ULTIMATE_DUCTILITY)) {
            return;
        }
        Criteria criteria = brief.criteria();
        double rate = criteria.ultimate().rate();
        double period = sheet.value(Named.ULTIMATE_PERIOD);
        DualSystem system = retrofit.system(sheet.value(Named.ALPHA), sheet.value(Named.GAMMA));
        DuctilityCurves curves = DuctilityCurves.of(
                site.orElseThrow(), system, period, criteria.ultimate().damping(), criteria.ductility(), workers);
        sheet.sampled(
                Named.ULTIMATE_CY, curves.againstStrength(criteria.ductility()).at(rate));
        double strength = sheet.value(Named.ULTIMATE_YIELD_DISPLACEMENT)
                / (sheet.value(Named.ULTIMATE_PARTICIPATION) * Oscillator.spectralDisplacement(1, period));
        if (strength > 0) {
            sheet.sampled(
                    Named.ULTIMATE_DUCTILITY, curves.againstDuctility(strength).at(rate));
        } else {
            sheet.computed(Named.ULTIMATE_DUCTILITY, Double.NaN);
        }
    }

    private void histories(LimitState state) {
        boolean devicesToo = state == LimitState.ULTIMATE && brief.needs(Named.ULTIMATE_DEVICE_DUCTILITY);
        if (!devicesToo && !brief.needs(state.roof(), state.drift(), state.storeyDrifts())) {
            return;
        }
        Criteria.Target target = brief.criteria().target(state);
        BuildingResponses responses =
                BuildingResponses.around(target.rate(), site.orElseThrow(), model, target.damping(), workers);
        List<Demand> storeys = responses.storeyDrifts(target.rate(), workers);
        Series drifts = Series.of(storeys, Demand::value);
        sheet.sampled(state.roof(), responses.of(Peaks::roof).at(target.rate()));
        sheet.sampled(
                state.drift(), responses.of(peaks -> peaks.storeyDrifts().max()).at(target.rate()), drifts);
        sheet.sampled(state.storeyDrifts(), storeys);
        if (state == LimitState.ULTIMATE && retrofit.total() == 0) {
            sheet.computed(Named.ULTIMATE_DEVICE_DUCTILITY, Amount.none());
        } else if (state == LimitState.ULTIMATE) {
            Demand ductility = responses
                    .of(peaks ->
                            retrofit.deviceDuctilities(peaks.storeyDrifts()).max())
                    .at(target.rate());
            sheet.sampled(Named.ULTIMATE_DEVICE_DUCTILITY, ductility, retrofit.deviceDuctilities(drifts));
        }
    }

    private void shapeFactor(Named name, Series profile) {
        sheet.computed(
                name,
                retrofit.building().shapeFactor(profile),
                retrofit.building().drifts(profile));
    }
}
