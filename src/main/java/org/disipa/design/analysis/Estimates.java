package org.disipa.design.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.disipa.demand.DemandHazard;
import org.disipa.demand.DuctilityCurves;
import org.disipa.demand.Site;
import org.disipa.design.Analysis;
import org.disipa.design.CodeDemands;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.ModalResponse;
import org.disipa.design.Named;
import org.disipa.dynamics.EquivalentSystem;
import org.disipa.dynamics.StructuralModel;
import org.disipa.rules.Amount;
import org.disipa.structure.Axis;
import org.disipa.structure.Building;
import org.disipa.structure.DualSystem;
import org.disipa.structure.EquivalentOscillator;
import org.disipa.structure.FailureModel;
import org.disipa.structure.Mode;
import org.disipa.structure.Plan;
import org.disipa.structure.PlanModes;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.units.Series;

/**
 * This class makes the method's estimates and the packs' modal analyses for one direction. In a plan the estimates hold
 * the floors from turning, and the modal analyses do not.
 */
final class Estimates {
    final Optional<Axis> axis;
    final Worksheet sheet;
    private final DemandAnalysis analysis;
    private final AnalysisCase analysisCase;
    private final Retrofit plane;
    private final StructuralModel model;
    private List<ModalResponse> modal = List.of();
    private Optional<Pushover> pushover = Optional.empty();

    private Estimates(DemandAnalysis analysis, Optional<Axis> axis) {
        this.axis = axis;
        this.analysis = analysis;
        this.analysisCase = analysis.analysisCase();
        this.sheet = analysis.sheet(axis);
        this.plane = axis.map(analysis.retrofit()::along).orElse(analysis.retrofit());
        this.model = axis.isPresent() ? StructuralModel.of(plane) : analysis.model();
    }

    static Estimates of(DemandAnalysis analysis, Optional<Axis> axis) {
        Estimates estimates = new Estimates(analysis, axis);
        estimates.modes();
        estimates.pushover();
        if (analysis.retrofit().offersViscous()) {
            Stream.of(Named.SERVICE_CE, Named.ULTIMATE_CY, Named.ULTIMATE_DUCTILITY)
                    .forEach(name -> estimates.sheet.computed(name.variable(), Amount.none()));
        } else {
            estimates.elasticOscillator();
            estimates.yieldingOscillator();
        }
        return estimates;
    }

    /** Joins the estimates to the demands from the building's own histories. */
    Analysis finish(Worksheet direct, Plan.Shift shift) {
        sheet.adopt(direct);
        return sheet.finish(pushover, modal, shift, analysis.scalingPeriod());
    }

    private void modes() {
        Mode first = model.modes().get(0);
        Optional<PlanModalAnalysis> turning =
                axis.map(each -> new PlanModalAnalysis(PlanModes.of(analysis.retrofit()), each));
        sheet.computed(Named.PERIOD, turning.map(PlanModalAnalysis::mainPeriod).orElse(first.period()));
        sheet.computed(Named.SERVICE_PERIOD, first.period());
        sheet.computed(Named.SERVICE_PARTICIPATION, first.participation());
        shapeFactor(Named.SERVICE_SHAPE_FACTOR, first.netShape());
        modal = analysis.criteria().code().spectra().stream()
                .map(spectrum -> modal(spectrum, turning))
                .toList();
    }

    private ModalResponse modal(CodeDemands.Spectrum spectrum, Optional<PlanModalAnalysis> turning) {
        DoubleUnaryOperator ordinate = period ->
                spectrum.at(period, sheet.entries(), analysis.criteria().book());
        ModalResponse response = turning.map(each -> each.under(ordinate))
                .orElseGet(() -> ModalResponse.of(plane.building(), model.modes(), ordinate));
        sheet.byStorey(spectrum.drifts(), response.drifts());
        sheet.byStorey(spectrum.shears(), response.shears());
        sheet.computed(spectrum.baseShear(), Amount.of(response.shears().get(0)));
        return response;
    }

    private void elasticOscillator() {
        if (analysisCase.needs(Named.SERVICE_CE)) {
            Criteria.Target target = analysis.criteria().service();
            DuctilityCurves curves = DuctilityCurves.elastic(
                    site(LimitState.SERVICE), sheet.value(Named.SERVICE_PERIOD), target.damping(), analysis.workers());
            sheet.sampled(Named.SERVICE_CE, curves.againstStrength(1).at(target.rate()));
        }
    }

    private void pushover() {
        if (Stream.of(
                                Named.ULTIMATE_PERIOD,
                                Named.ULTIMATE_PARTICIPATION,
                                Named.ULTIMATE_SHAPE_FACTOR,
                                Named.ULTIMATE_YIELD_DISPLACEMENT)
                        .allMatch(sheet::has)
                && !analysisCase.needs(Named.ULTIMATE_MASS, Named.ULTIMATE_STIFFNESS)) {
            return;
        }
        Pushover push = model.pushover(analysis.criteria().ultimate().drift());
        EquivalentOscillator oscillator =
                new EquivalentOscillator(push, plane.building().each(Storey::mass));
        sheet.computed(Named.ULTIMATE_MASS, oscillator.mass());
        sheet.computed(Named.ULTIMATE_STIFFNESS, oscillator.stiffness());
        sheet.computed(Named.ULTIMATE_PERIOD, oscillator.period());
        sheet.computed(Named.ULTIMATE_PARTICIPATION, oscillator.participation());
        shapeFactor(Named.ULTIMATE_SHAPE_FACTOR, push.netProfile());
        sheet.computed(
                Named.ULTIMATE_YIELD_DISPLACEMENT,
                push.yieldDisplacement(),
                plane.building().drifts(push.netProfile()));
        pushover = Optional.of(push);
    }

    private void yieldingOscillator() {
        if (!analysisCase.needs(Named.ULTIMATE_CY, Named.ULTIMATE_DUCTILITY)) {
            return;
        }
        Criteria criteria = analysis.criteria();
        Criteria.Target target = criteria.ultimate();
        Site site = site(LimitState.ULTIMATE);
        double period = sheet.value(Named.ULTIMATE_PERIOD);
        DualSystem system =
                EquivalentSystem.of(plane, sheet.value(Named.ALPHA), sheet.value(Named.GAMMA), target.drift());
        DuctilityCurves curves =
                DuctilityCurves.of(site, system, period, target.damping(), criteria.ductility(), analysis.workers());
        DemandHazard strengths = criteria.failure().equals(FailureModel.PLAIN)
                ? curves.againstStrength(criteria.ductility())
                : criteria.strengthHazard(site, system, period, analysis.workers());
        sheet.sampled(Named.ULTIMATE_CY, strengths.at(target.rate()));
        double strength = sheet.value(Named.ULTIMATE_YIELD_DISPLACEMENT)
                / EquivalentOscillator.roofPerOrdinate(sheet.value(Named.ULTIMATE_PARTICIPATION), period);
        if (strength > 0) {
            sheet.sampled(
                    Named.ULTIMATE_DUCTILITY, curves.againstDuctility(strength).at(target.rate()));
        } else {
            sheet.computed(Named.ULTIMATE_DUCTILITY, Double.NaN);
        }
    }

    private Site site(LimitState state) {
        return analysis.site(state).along(axis.map(Axis::index).orElse(0));
    }

    private void shapeFactor(Named name, Series profile) {
        Building building = plane.building();
        sheet.computed(
                name, building.shapeFactor(profile), building.drifts(profile).times(building.height()));
    }
}
