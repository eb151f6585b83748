package org.disipa.demand;

import java.util.List;
import java.util.stream.IntStream;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.HazardCurve;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.DualSystem;
import org.disipa.structure.FailureModel;
import org.disipa.structure.Uncertainty;
import org.disipa.text.Message;
import org.disipa.units.Interval;

/**
 * This class gives the rate at which an oscillator fails, against its nominal Cy, for any ductility up to a stated one.
 *
 * <p>Only an uncertain stiffness needs histories of its own. The yield displacement divides the intensity, so it is
 * integrated into the hazard, and the available ductility is a limit on curves that are already there. Both sampled
 * properties are stratified, and each motion takes another point in the strata, so that the motions together cover them
 * evenly and the bootstrap sees what error is left.
 */
public final class StrengthHazards {
    /** This many available ductilities are sampled for each sample of the stiffness. */
    private static final int DUCTILITIES = 3;

    /** Each motion's point in a stratum moves on by these inverse powers of the plastic number, which never repeat. */
    private static final double STIFFNESS_STEP = 0.7548776662466927;

    private static final double DUCTILITY_STEP = 0.5698402909980532;

    /** A sample's sweep runs to this multiple of the nominal oscillator's last intensity. */
    private static final double MARGIN = 1.5;

    private final Site site;
    private final HazardCurve hazard;
    private final Uncertainty uncertainty;
    /** The curves go by motion, then by sample of the stiffness. */
    private final List<List<ResponseCurve>> curves;

    private StrengthHazards(Site site, HazardCurve hazard, Uncertainty uncertainty, List<List<ResponseCurve>> curves) {
        this.site = site;
        this.hazard = hazard;
        this.uncertainty = uncertainty;
        this.curves = curves;
    }

    public static StrengthHazards of(
            Site site,
            DualSystem system,
            FailureModel failure,
            double period,
            double damping,
            double ductility,
            Workers workers) {
        Uncertainty uncertainty = failure.uncertainty();
        HazardCurve hazard = site.hazard().at(period);
        double highest = ductility * uncertainty.ductilityAt(0.99);
        List<List<ResponseCurve>> curves = workers.map(
                Message.of("stage.oscillators", period), site.suite().size(), index -> {
                    GroundMotion motion = site.suite().get(index);
                    double own = site.intensity(motion, period);
                    Sweeps nominal =
                            new Sweeps(motion.first(), own, system.oscillator(period, 1), failure.damage(), damping);
                    double elasticLimit = 1 / DuctilityCurves.elasticRatio(site, motion, period, damping);
                    if (uncertainty.stiffness() == 0) {
                        return List.of(nominal.trace(elasticLimit, highest));
                    }
                    double top = MARGIN * nominal.survey(elasticLimit, highest);
                    return IntStream.range(0, uncertainty.samples())
                            .mapToDouble(k ->
                                    uncertainty.stiffnessAt((k + point(index, STIFFNESS_STEP)) / uncertainty.samples()))
                            .mapToObj(factor -> new Sweeps(
                                            motion.first(),
                                            own,
                                            system.oscillator(period / Math.sqrt(factor), factor),
                                            failure.damage(),
                                            damping)
                                    .once(elasticLimit, factor * top))
                            .toList();
                });
        return new StrengthHazards(
                site,
                uncertainty.yieldDisplacement() == 0
                        ? hazard
                        : hazard.times(p -> 1 / uncertainty.yieldDisplacementAt(p)),
                uncertainty,
                curves);
    }

    /** Gives the annual rate of failure against Cy, for this nominal available ductility. */
    public DemandHazard at(double ductility) {
        int stiffnesses = curves.get(0).size();
        int each = uncertainty.ductility() == 0 ? 1 : DUCTILITIES * uncertainty.samples() / stiffnesses;
        int samples = stiffnesses * each;
        List<List<Interval>> failures = IntStream.range(0, curves.size() * samples)
                .mapToObj(k -> {
                    int motion = k / samples;
                    // Adding the motion's index keeps a stiff sample from always being a ductile one.
                    ResponseCurve curve = curves.get(motion).get((k % samples + motion) % stiffnesses);
                    double factor = uncertainty.ductilityAt((k % samples + point(motion, DUCTILITY_STEP)) / samples);
                    return curve.exceeding(StrictMath.log(ductility * factor));
                })
                .toList();
        return new DemandHazard(
                hazard, site, samples, (sample, logCy) -> DuctilityCurves.shifted(failures.get(sample), logCy));
    }

    /** Gives the share of the samples in which a spring is spent before it reaches this ductility. */
    public double spentShare(double ductility) {
        return curves.stream()
                .flatMap(List::stream)
                .mapToDouble(curve -> curve.failsBefore(StrictMath.log(ductility)) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static double point(int motion, double step) {
        return (0.5 + motion * step) % 1;
    }
}
