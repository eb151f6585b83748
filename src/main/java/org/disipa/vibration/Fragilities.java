package org.disipa.vibration;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.disipa.dynamics.Workers;
import org.disipa.text.Message;
import org.disipa.text.Refusal;

/**
 * An oscillator's probabilities of reaching each limit, against the scale on its motion model.
 *
 * @param curves one for each limit
 * @param failures why the linearisation has no answer at some scales, where its probabilities are NaN
 */
public record Fragilities(Ladder ladder, List<OfLimit> curves, List<Message> failures) {
    /**
     * By scale.
     *
     * @param firstPassage that |x| reaches the limit at any time
     * @param singlePeak Flores's (2004, 6.2): that one maximum, at the instant of the largest variance, exceeds it
     */
    public record OfLimit(double limit, List<Compared> firstPassage, List<Compared> singlePeak) {}

    /** One scale's linearisation, or why there is none. */
    private record Rung(Optional<Linearisation.Result> result, Optional<Message> failure) {}

    /** The damping is that of the Sa on its axis. */
    public static Fragilities of(OscillatorStudy.Request request, double damping, Workers workers) {
        Ladder ladder = Ladder.of(request.model(), request.oscillator().period(), damping, request.limits(), workers);
        List<Rung> rungs =
                workers.map(Message.of("stage.linearisation"), ladder.scales().size(), k -> {
                    try {
                        return new Rung(
                                Optional.of(Linearisation.of(
                                        request.oscillator(),
                                        request.model(),
                                        ladder.scales().get(k),
                                        request.closure())),
                                Optional.empty());
                    } catch (Refusal failed) {
                        return new Rung(
                                Optional.empty(),
                                Optional.of(Message.of(
                                        "warning.vibration.rung",
                                        ladder.spectralAccelerations().get(k),
                                        failed.reason())));
                    }
                });
        SampledMotions sampled = SampledMotions.of(
                request.oscillator(),
                request.model(),
                IntStream.range(0, rungs.size())
                        .mapToObj(k -> new SampledMotions.Level(
                                ladder.scales().get(k),
                                rungs.get(k)
                                        .result()
                                        .map(OscillatorStudy::instant)
                                        .orElse(Double.NaN)))
                        .toList(),
                request.samples(),
                workers);
        BiFunction<ToDoubleFunction<Linearisation.Result>, IntToDoubleFunction, List<Compared>> compared =
                (linearised, counted) -> IntStream.range(0, rungs.size())
                        .mapToObj(k -> new Compared(
                                rungs.get(k)
                                        .result()
                                        .map(linearised::applyAsDouble)
                                        .orElse(Double.NaN),
                                counted.applyAsDouble(k)))
                        .toList();
        return new Fragilities(
                ladder,
                request.limits().stream()
                        .mapToObj(limit -> new OfLimit(
                                limit,
                                compared.apply(
                                        result -> result.moments().firstPassage(limit),
                                        k -> SampledMotions.shareOver(
                                                sampled.largest().get(k), limit)),
                                compared.apply(
                                        result -> result.peaks().exceeds(limit),
                                        k -> SampledMotions.shareOver(
                                                sampled.maxima().get(k), limit))))
                        .toList(),
                rungs.stream().flatMap(rung -> rung.failure().stream()).toList());
    }
}
