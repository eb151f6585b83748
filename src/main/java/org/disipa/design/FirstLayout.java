package org.disipa.design;

import java.util.List;
import java.util.stream.IntStream;
import org.disipa.demand.DuctilityCurves;
import org.disipa.demand.Site;
import org.disipa.dynamics.StoreyModel;
import org.disipa.dynamics.Workers;
import org.disipa.structure.Building;
import org.disipa.structure.Mode;
import org.disipa.structure.Oscillator;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * The first two steps of sizing: modal spectral analysis of the bare building under the elastic UAFR spectrum, and the
 * devices that would bring each storey's drift down to the tolerable one.
 *
 * @param ordinates Ce at the period of each mode that was used
 * @param stiffnesses Kd_i = Kc_i·max(0, Δ_i/Δ_tol − 1)
 */
public record FirstLayout(List<Mode> modes, Series ordinates, Series drifts, Series stiffnesses, List<Integer> layout) {
    private static final int LEAST_MODES = 4;
    private static final double LEAST_MASS_SHARE = 0.90;

    static FirstLayout of(Problem problem, Site site, Workers workers) {
        Retrofit bare = problem.retrofit().bare();
        Criteria.Target service = problem.criteria().service();
        List<Mode> modes = significant(new StoreyModel(bare).modes());
        Series ordinates = Series.of(
                modes,
                mode -> DuctilityCurves.elastic(site, mode.period(), service.damping(), workers)
                        .againstStrength(1)
                        .at(service.rate())
                        .value());
        Series drifts = drifts(bare.building(), modes, ordinates);
        Series stiffnesses = stiffnesses(bare.building(), drifts, service.drift());
        return new FirstLayout(
                modes,
                ordinates,
                drifts,
                stiffnesses,
                counts(bare, stiffnesses, problem.limits().maxPerStorey()));
    }

    /** At least four modes and 90 % of the mass. */
    public static List<Mode> significant(List<Mode> modes) {
        int count = 0;
        double share = 0;
        while (count < modes.size() && (count < LEAST_MODES || share < LEAST_MASS_SHARE)) {
            share += modes.get(count++).massShare();
        }
        return modes.subList(0, count);
    }

    /** The square root of the sum of the squares of the modal drifts. */
    static Series drifts(Building building, List<Mode> modes, Series ordinates) {
        List<Series> modal = IntStream.range(0, modes.size())
                .mapToObj(k -> building.drifts(modes.get(k).displacements())
                        .times(Oscillator.spectralDisplacement(
                                ordinates.get(k), modes.get(k).period())))
                .toList();
        return Series.generate(
                building.size(),
                i -> Math.sqrt(Series.of(modal, drifts -> drifts.get(i) * drifts.get(i))
                        .sum()));
    }

    static Series stiffnesses(Building building, Series drifts, double tolerable) {
        return Series.generate(
                building.size(),
                i -> building.storeys().get(i).frame().stiffness() * Math.max(0, drifts.get(i) / tolerable - 1));
    }

    static List<Integer> counts(Retrofit retrofit, Series stiffnesses, int most) {
        return IntStream.range(0, stiffnesses.size())
                .mapToObj(i -> retrofit.devices()
                        .get(i)
                        .map(device -> (int) Math.min(
                                most,
                                Math.round(stiffnesses.get(i) / device.spring().stiffness())))
                        .orElse(0))
                .toList();
    }
}
