package org.disipa.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.demand.Demand;
import org.disipa.demand.DemandHazard;
import org.disipa.demand.Site;
import org.disipa.demand.StrengthHazards;
import org.disipa.demand.SuiteFit;
import org.disipa.design.warnings.DesignWarnings;
import org.disipa.dynamics.Workers;
import org.disipa.structure.DualSystem;
import org.disipa.structure.FailureModel;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/**
 * This study gives UAFR spectra on their own, with no building.
 *
 * @param spectra one for each oscillator and each ductility, the ductilities varying fastest
 * @param fits of the motions to the hazard, for each rate and each octave of the periods
 */
public record SpectrumStudy(
        Request request,
        List<Spectra> spectra,
        SiteSummary site,
        List<Message> warnings,
        @Internal List<SuiteFit> fits) {
    @Internal
    public SpectrumStudy {}

    /** A request lists the oscillators to study and the rates at which they may reach each ductility. */
    public record Request(
            SiteInput site,
            Series periods,
            Series rates,
            List<DualSystem> systems,
            Series ductilities,
            double damping,
            FailureModel failure) {
        /** Asks for one oscillator, which has no uncertainty and fails by ductility. */
        public Request(
                SiteInput site, Series periods, Series rates, DualSystem system, double ductility, double damping) {
            this(site, periods, rates, List.of(system), Series.of(ductility), damping, FailureModel.PLAIN);
        }

        /** Gives the first of the oscillators. */
        public DualSystem system() {
            return systems.get(0);
        }

        /** Gives the first of the ductilities. */
        public double ductility() {
            return ductilities.get(0);
        }

        /** Refuses a period or a rate beyond the hazard. */
        public void requireCovered() {
            periods.stream().forEach(period -> site.hazard().at(period).require(rates.max()));
        }

        /** Gives the hazard's Sa at each period for one annual rate, in g. */
        public Series uniformHazard(double rate) {
            return site.hazard().uniform(periods, rate);
        }

        /** The periods are shared among equal bands of at most an octave, and the motions are matched at the middle of each. */
        double matchingPeriod(double period) {
            double range = StrictMath.log(periods.max() / periods.min());
            if (range == 0) {
                return period;
            }
            double bands = Math.ceil(range / StrictMath.log(2));
            double band = Math.min(bands - 1, Math.floor(bands * StrictMath.log(period / periods.min()) / range));
            return periods.min() * StrictMath.exp(range * (band + 0.5) / bands);
        }
    }

    /**
     * These are the spectra of one oscillator and one ductility.
     *
     * @param ordinates by rate, then by period
     * @param hazards for each period, the rate against Cy
     * @param spentShares for each period, the share of the motions that use up a spring before it reaches the ductility
     */
    public record Spectra(
            DualSystem system,
            double ductility,
            List<List<Demand>> ordinates,
            List<Curve> hazards,
            Series spentShares) {
        public Series cy(int rate) {
            return Series.of(ordinates.get(rate), Demand::value);
        }
    }

    private record AtPeriod(List<Demand> byRate, Curve hazard, double spentShare) {
        /** Takes the larger of two directions' ordinates, and the curve of the one that governs at the rarest rate. */
        AtPeriod orLarger(AtPeriod other, int rarest) {
            IntFunction<AtPeriod> larger =
                    r -> other.byRate.get(r).value() > byRate.get(r).value() ? other : this;
            return new AtPeriod(
                    IntStream.range(0, byRate.size())
                            .mapToObj(r -> larger.apply(r).byRate.get(r))
                            .toList(),
                    larger.apply(rarest).hazard,
                    Math.max(spentShare, other.spentShare));
        }
    }

    /** Makes a study that has no fit of the motions to the hazard. */
    public SpectrumStudy(Request request, List<Spectra> spectra, SiteSummary site, List<Message> warnings) {
        this(request, spectra, site, warnings, List.of());
    }

    /** Makes a study of one oscillator and one ductility. */
    public SpectrumStudy(
            Request request,
            List<List<Demand>> ordinates,
            List<Curve> hazards,
            SiteSummary site,
            List<Message> warnings) {
        this(
                request,
                List.of(new Spectra(
                        request.system(),
                        request.ductility(),
                        ordinates,
                        hazards,
                        request.periods().times(0))),
                site,
                warnings);
    }

    /** Gives the ordinates of the first oscillator and ductility, by rate and then by period. */
    public List<List<Demand>> ordinates() {
        return spectra.get(0).ordinates();
    }

    /** Gives the rate against Cy of the first oscillator and ductility, for each period. */
    public List<Curve> hazards() {
        return spectra.get(0).hazards();
    }

    public static SpectrumStudy of(Request request, Workers workers) {
        request.requireCovered();
        Site site = request.site().realise(workers);
        List<Spectra> spectra = request.systems().stream()
                .flatMap(system -> of(system, request, site, workers).stream())
                .toList();
        workers.announce(Message.of("task.report"));
        List<SuiteFit> fits = fits(request, site, workers);
        return new SpectrumStudy(
                request,
                spectra,
                SiteSummary.of(request.site(), site, fits, workers),
                Stream.concat(SuiteFit.warnings(fits).stream(), warnings(request, spectra).stream())
                        .toList(),
                fits);
    }

    private static List<SuiteFit> fits(Request request, Site site, Workers workers) {
        SuiteFit.Span span = request.ductilities().max() > 1 ? SuiteFit.Span.YIELDING : SuiteFit.Span.ELASTIC;
        Series periods = Series.of(
                request.periods().stream().map(request::matchingPeriod).distinct());
        return request.rates().stream()
                .boxed()
                .flatMap(rate ->
                        periods.stream().boxed().flatMap(period -> site.fit(period, rate, span, workers).stream()))
                .toList();
    }

    private static List<Spectra> of(DualSystem system, Request request, Site site, Workers workers) {
        Series ductilities = request.ductilities();
        List<List<AtPeriod>> byPeriod = new ArrayList<>();
        for (double period : request.periods().toArray()) {
            workers.announce(Message.of(
                    "task.period", byPeriod.size() + 1, request.periods().size()));
            byPeriod.add(inWorseDirection(period, system, request, site, workers));
        }
        return IntStream.range(0, ductilities.size())
                .mapToObj(k -> new Spectra(
                        system,
                        ductilities.get(k),
                        IntStream.range(0, request.rates().size())
                                .mapToObj(r -> byPeriod.stream()
                                        .map(row -> row.get(k).byRate().get(r))
                                        .toList())
                                .toList(),
                        byPeriod.stream().map(row -> row.get(k).hazard()).toList(),
                        Series.of(byPeriod, row -> row.get(k).spentShare())))
                .toList();
    }

    private static List<AtPeriod> inWorseDirection(
            double period, DualSystem system, Request request, Site site, Workers workers) {
        List<AtPeriod> alongX = atPeriod(period, system, request, site, workers);
        if (!site.suite().isPaired()) {
            return alongX;
        }
        List<AtPeriod> alongY = atPeriod(period, system, request, site.along(1), workers);
        int rarest = request.rates().times(-1).indexOfMax();
        return IntStream.range(0, alongX.size())
                .mapToObj(k -> alongX.get(k).orLarger(alongY.get(k), rarest))
                .toList();
    }

    /** One set of histories serves every ductility. It serves every rate too, unless each rate has its own matched motions. */
    private static List<AtPeriod> atPeriod(
            double period, DualSystem system, Request request, Site site, Workers workers) {
        Series ductilities = request.ductilities();
        Series rates = request.rates();
        DoubleFunction<StrengthHazards> run = rate -> StrengthHazards.of(
                site.at(request.matchingPeriod(period), rate, workers),
                system,
                request.failure(),
                period,
                request.damping(),
                ductilities.max(),
                workers);
        StrengthHazards rarest = run.apply(rates.min());
        List<StrengthHazards> byRate = rates.stream()
                .mapToObj(rate -> request.site().isMatched() && rate != rates.min() ? run.apply(rate) : rarest)
                .toList();
        return workers.map(Message.of("stage.demands"), ductilities.size(), k -> {
            double ductility = ductilities.get(k);
            DemandHazard hazard = rarest.at(ductility);
            return new AtPeriod(
                    IntStream.range(0, rates.size())
                            .mapToObj(r -> (byRate.get(r).equals(rarest)
                                            ? hazard
                                            : byRate.get(r).at(ductility))
                                    .at(rates.get(r)))
                            .toList(),
                    hazard.curveAround(rates.max(), rates.min()),
                    Series.of(byRate, each -> each.spentShare(ductility)).max());
        });
    }

    private static List<Message> warnings(Request request, List<Spectra> spectra) {
        List<Message> warnings = new ArrayList<>(request.site().warnings());
        if (request.site().motions().paired()) {
            warnings.add(Message.of("warning.spectrum-of-pairs"));
        }
        warnings.addAll(DesignWarnings.of(request.failure()));
        List<Double> spent = IntStream.range(0, request.periods().size())
                .filter(i ->
                        spectra.stream().anyMatch(each -> each.spentShares().get(i) > 0))
                .mapToObj(request.periods()::get)
                .toList();
        if (!spent.isEmpty()) {
            warnings.add(Message.of("warning.spent-periods", spent));
        }
        IntStream.range(0, request.rates().size()).forEach(r -> {
            List<Double> periods = IntStream.range(0, request.periods().size())
                    .filter(i -> spectra.stream()
                            .anyMatch(each -> each.ordinates().get(r).get(i).leansOnExtrapolation()))
                    .mapToObj(request.periods()::get)
                    .toList();
            if (!periods.isEmpty()) {
                warnings.add(Message.of(
                        "warning.extrapolated-periods", request.rates().get(r), periods));
            }
        });
        return List.copyOf(warnings);
    }
}
