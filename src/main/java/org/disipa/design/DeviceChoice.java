package org.disipa.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.disipa.design.sizing.Sizer;
import org.disipa.structure.Device;
import org.disipa.structure.Layout;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Series;

/**
 * This class holds the choice of a device from a catalogue, which is in effect the choice of γ.
 *
 * @param options those that were examined, the chosen one first and the runners-up after it
 * @param gammaTarget that of equation 3.7 at the first layout's α, for the device that was examined first; zero if that is a viscous damper
 */
public record DeviceChoice(Catalogue catalogue, List<Option> options, double gammaTarget) {
    /** This many of the cheapest options go on to the search for fewer devices. */
    private static final int FINALISTS = 3;

    /** An option is a device with the layout that was sized for it. */
    public record Option(Catalogue.Item item, double gamma, Sizing sizing) {
        public double cost() {
            return item.cost() * sizing.retrofit().total();
        }
    }

    /** @param sizer gives the one sizer of the building with a device on offer */
    static DeviceChoice of(Catalogue catalogue, Problem problem, FirstLayout first, Function<Retrofit, Sizer> sizer) {
        double alpha = first.alpha(problem.retrofit().building());
        ToDoubleFunction<Catalogue.Item> target = item -> item.device() instanceof ViscousDamper
                ? 0
                : gammaTarget(
                        alpha, problem.criteria().ductility(), item.device().ductilityCapacity());
        double frequency = first.bare().modes().get(0).frequency();
        double reach = problem.criteria().ultimate().drift()
                * problem.retrofit().building().each(Storey::height).mean();
        List<Catalogue.Item> waiting = new ArrayList<>(catalogue.items());
        // A viscous damper has no γ. Those come last, with the one whose force is cheapest first.
        waiting.sort(Comparator.comparingDouble((Catalogue.Item item) ->
                        Math.abs(StrictMath.log(gamma(item, problem) / target.applyAsDouble(item))))
                .thenComparingDouble(item -> item.device() instanceof ViscousDamper
                        ? item.cost()
                                * shortage(item.device(), reach, frequency)
                                / item.device().peakForce(reach, frequency)
                        : 0));
        double startingTarget = target.applyAsDouble(waiting.get(0));
        List<Option> options = new ArrayList<>();
        while (!waiting.isEmpty() && options.size() < catalogue.mostExamined()) {
            Catalogue.Item next = ranked(options).stream()
                    .findFirst()
                    .filter(best -> best.sizing().passed())
                    .map(best -> Collections.min(
                            waiting, Comparator.comparingDouble(item -> expectedCost(item, best, problem, frequency))))
                    .orElse(waiting.get(0));
            waiting.remove(next);
            options.add(new Option(
                    next,
                    gamma(next, problem),
                    sizer.apply(problem.retrofit().with(next.device())).looped()));
        }
        List<Option> ranked = new ArrayList<>(ranked(options));
        for (int i = 0; i < Math.min(FINALISTS, ranked.size()); i++) {
            ranked.set(
                    i,
                    new Option(
                            ranked.get(i).item(),
                            ranked.get(i).gamma(),
                            sizer.apply(problem.retrofit()
                                            .with(ranked.get(i).item().device()))
                                    .search()));
        }
        return new DeviceChoice(catalogue, ranked(ranked), startingTarget);
    }

    /**
     * Gives γ = μa/(μd + α(μd − μa)) (Rivera 2006, 3.7), to rank a catalogue before any layout exists. It is kept
     * positive where the devices are much less ductile than the system. The report's value is retrofit.gamma_target in
     * rules/uafr-method.yaml.
     */
    private static double gammaTarget(double alpha, double systemDuctility, double deviceDuctility) {
        return systemDuctility / Math.max(1, deviceDuctility + alpha * (deviceDuctility - systemDuctility));
    }

    /** Gives γ as the device's yield displacement over the mean of the storeys' yield displacements, or NaN for a viscous damper. */
    public static double gamma(Catalogue.Item item, Problem problem) {
        if (item.device() instanceof ViscousDamper) {
            return Double.NaN;
        }
        return item.device().spring().yieldDisplacement()
                / problem.retrofit()
                        .building()
                        .each(storey -> storey.frame().yieldDisplacement())
                        .mean();
    }

    /** Ranks the options that pass by their cost, and then the others by their lowest utilisation. */
    private static List<Option> ranked(List<Option> options) {
        return options.stream()
                .sorted(Comparator.comparing((Option option) -> !option.sizing().passed())
                        .thenComparingDouble(option -> option.sizing().passed()
                                ? option.cost()
                                : Series.of(option.sizing().trials(), Trial::utilisation)
                                        .min()))
                .toList();
    }

    /**
     * Estimates the cost of matching the best layout's forces at the drift of the limit state that governs it. A device
     * that would run out of ductility at the tolerable drift needs that drift cut, and so more of them.
     */
    private static double expectedCost(Catalogue.Item item, Option best, Problem problem, double frequency) {
        Retrofit model = best.sizing().retrofit();
        List<Trial> trials = best.sizing().trials();
        String governing = trials.get(trials.size() - 1)
                .governing()
                .map(Trial.Governing::id)
                .orElse("");
        LimitState state = problem.criteria().book().rules().stream()
                .filter(rule -> rule.id().equals(governing))
                .map(LimitState::of)
                .findFirst()
                .orElse(LimitState.ULTIMATE);
        double height = model.building().each(Storey::height).mean();
        double displacement = problem.criteria().target(state).drift() * height;
        ToDoubleFunction<Device> shortage =
                device -> shortage(device, problem.criteria().ultimate().drift() * height, frequency);
        double ratio = best.item().device().peakForce(displacement, frequency)
                / item.device().peakForce(displacement, frequency)
                * StrictMath.pow(
                        shortage.applyAsDouble(item.device())
                                / shortage.applyAsDouble(best.item().device()),
                        2);
        Layout wanted = model.placement().withCounts(i -> (int) Math.ceil(Math.min(1e6, model.count(i) * ratio)));
        Layout layout = problem.options().space().covering(wanted);
        boolean fits = IntStream.range(0, wanted.size()).allMatch(i -> layout.count(i) >= wanted.count(i));
        return item.cost() * Math.max(layout.total(), wanted.total()) * (fits ? 1 : 10);
    }

    /** Gives the factor by which half of this displacement, in m, overruns a device's ductility, stroke or force. It is at least 1. */
    private static double shortage(Device device, double displacement, double frequency) {
        if (device instanceof ViscousDamper damper) {
            return Series.of(
                            1,
                            displacement / 2 * damper.cosine() / damper.stroke().allowed(),
                            damper.peakForce(displacement / 2, frequency)
                                    / damper.cosine()
                                    / damper.axialForce().allowed())
                    .max();
        }
        return Math.max(
                1,
                displacement / (2 * device.ductilityCapacity() * device.spring().yieldDisplacement()));
    }
}
