package org.disipa.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.disipa.demand.Demand;
import org.disipa.demand.DemandHazard;
import org.disipa.demand.DuctilityCurves;
import org.disipa.demand.Site;
import org.disipa.dynamics.Workers;
import org.disipa.structure.DualSystem;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/**
 * UAFR spectra on their own.
 *
 * @param ordinates by rate, then by period
 * @param hazards for each period, the rate against Cy
 */
public record SpectrumStudy(
        Request request, List<List<Demand>> ordinates, List<Curve> hazards, SiteSummary site, List<Message> warnings) {
    /** The oscillators to study and the rates at which they may reach the ductility. */
    public record Request(
            SiteInput site, Series periods, Series rates, DualSystem system, double ductility, double damping) {
        /** Refuses a period or a rate beyond the hazard. */
        public void requireCovered() {
            periods.stream().forEach(period -> site.hazard().at(period).require(rates.max()));
        }
    }

    public static SpectrumStudy of(Request request, Workers workers) {
        request.requireCovered();
        Site site = request.site().realise(workers);
        List<List<Demand>> byPeriod = new ArrayList<>();
        List<Curve> hazards = new ArrayList<>();
        for (double period : request.periods().toArray()) {
            workers.announce(Message.of(
                    "task.period", byPeriod.size() + 1, request.periods().size()));
            DemandHazard hazard = DuctilityCurves.of(
                            site, request.system(), period, request.damping(), request.ductility(), workers)
                    .againstStrength(request.ductility());
            byPeriod.add(request.rates().stream().mapToObj(hazard::at).toList());
            hazards.add(
                    hazard.curveAround(request.rates().max(), request.rates().min()));
        }
        List<List<Demand>> byRate = IntStream.range(0, request.rates().size())
                .mapToObj(r -> byPeriod.stream().map(row -> row.get(r)).toList())
                .toList();
        workers.announce(Message.of("task.report"));
        return new SpectrumStudy(
                request,
                byRate,
                List.copyOf(hazards),
                SiteSummary.of(request.site(), site, workers),
                warnings(request, byRate));
    }

    private static List<Message> warnings(Request request, List<List<Demand>> byRate) {
        List<Message> warnings = new ArrayList<>(request.site().warnings());
        for (int r = 0; r < byRate.size(); r++) {
            List<Demand> row = byRate.get(r);
            List<Double> periods = IntStream.range(0, row.size())
                    .filter(i -> row.get(i).leansOnExtrapolation())
                    .mapToObj(request.periods()::get)
                    .toList();
            if (!periods.isEmpty()) {
                warnings.add(Message.of(
                        "warning.extrapolated-periods", request.rates().get(r), periods));
            }
        }
        return List.copyOf(warnings);
    }
}
