package org.disipa.design;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.disipa.demand.Bootstrap;
import org.disipa.demand.Demand;
import org.disipa.rules.Amount;
import org.disipa.rules.Entry;
import org.disipa.rules.Sheet;
import org.disipa.rules.Variable;
import org.disipa.structure.Building;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** Collects the values of one round of analyses. A given value is entered first and is never overwritten. */
final class Worksheet {
    private final Map<Variable, Entry> entries = new LinkedHashMap<>();
    private final Map<Named, Demand> demands = new EnumMap<>(Named.class);
    private final Map<Variable, Series> profiles = new HashMap<>();

    Worksheet(Retrofit retrofit, Brief brief) {
        brief.given().forEach((variable, value) -> put(Entry.exact(variable, Amount.of(value), Entry.Origin.GIVEN)));
        enterBuilding(retrofit.building());
        enterDevices(retrofit);
        Criteria criteria = brief.criteria();
        stated(Named.SERVICE_RATE, Amount.of(criteria.service().rate()));
        stated(Named.SERVICE_DRIFT_LIMIT, Amount.of(criteria.service().drift()));
        stated(Named.ULTIMATE_RATE, Amount.of(criteria.ultimate().rate()));
        stated(Named.ULTIMATE_DRIFT_LIMIT, Amount.of(criteria.ultimate().drift()));
        stated(Named.ULTIMATE_DUCTILITY_LIMIT, Amount.of(criteria.ductility()));
    }

    boolean has(Named name) {
        return entries.containsKey(name.variable());
    }

    double value(Named name) {
        return Objects.requireNonNull(entries.get(name.variable())).value();
    }

    void computed(Named name, double value) {
        computed(name, Amount.of(value));
    }

    void computed(Named name, Amount amount) {
        put(Entry.exact(name.variable(), amount, Entry.Origin.ANALYSIS));
    }

    /** A value that the worst storey of a profile sets. */
    void computed(Named name, double value, Series profile) {
        profiles.put(name.variable(), profile);
        computed(name, new Amount.Single(value, OptionalInt.of(profile.indexOfMax())));
    }

    void sampled(Named name, Demand demand) {
        sampled(name, demand, OptionalInt.empty());
    }

    void sampled(Named name, Demand demand, Series profile) {
        profiles.put(name.variable(), profile);
        sampled(name, demand, OptionalInt.of(profile.indexOfMax()));
    }

    private void sampled(Named name, Demand demand, OptionalInt storey) {
        if (!has(name)) {
            demands.put(name, demand);
            put(new Entry(
                    name.variable(),
                    new Amount.Single(demand.value(), storey),
                    Entry.Origin.ANALYSIS,
                    demand.replicates().stream().mapToObj(Amount::of).toList()));
        }
    }

    void sampled(Named name, List<Demand> byStorey) {
        put(new Entry(
                name.variable(),
                Amount.each(Series.of(byStorey, Demand::value)),
                Entry.Origin.ANALYSIS,
                IntStream.range(0, Bootstrap.RESAMPLES)
                        .mapToObj(r -> Amount.each(
                                Series.of(byStorey, each -> each.replicates().get(r))))
                        .toList()));
    }

    Analysis finish(Brief brief, Optional<Pushover> pushover) {
        return new Analysis(
                new Sheet(entries.values(), brief.criteria().book().definitions()),
                Collections.unmodifiableMap(demands),
                Map.copyOf(profiles),
                pushover);
    }

    private void enterBuilding(Building building) {
        put(Entry.exact(Named.GRAVITY.variable(), Amount.of(Unit.G), Entry.Origin.CONSTANT));
        stated(Named.HEIGHT, Amount.of(building.height()));
        stated(Named.WEIGHT, Amount.of(building.each(Storey::weight).sum()));
        stated(Named.STOREY_HEIGHT, Amount.each(building.each(Storey::height)));
        stated(Named.STOREY_WEIGHT, Amount.each(building.each(Storey::weight)));
        stated(
                Named.STOREY_STIFFNESS,
                Amount.each(building.each(storey -> storey.frame().stiffness())));
        stated(
                Named.STOREY_YIELD_SHEAR,
                Amount.each(building.each(storey -> storey.frame().yieldForce())));
        stated(Named.STOREY_YIELD_DRIFT, Amount.each(building.each(Storey::yieldDrift)));
    }

    private void enterDevices(Retrofit retrofit) {
        int size = retrofit.building().size();
        stated(Named.TOTAL, Amount.of(retrofit.total()));
        stated(Named.STOREY_DEVICES, Amount.each(Series.of(retrofit.layout(), Integer::doubleValue)));
        stated(
                Named.STOREY_DEVICE_STIFFNESS,
                Amount.each(Series.generate(size, i -> retrofit.dampers(i).stiffness())));
        stated(
                Named.STOREY_DEVICE_YIELD_SHEAR,
                Amount.each(Series.generate(size, i -> retrofit.dampers(i).yieldForce())));
        stated(
                Named.DEVICE_YIELD_DISPLACEMENT,
                Amount.each(retrofit.equipped(), i -> retrofit.dampers(i).yieldDisplacement()));
        stated(
                Named.DEVICE_DUCTILITY_CAPACITY,
                Amount.each(
                        retrofit.equipped(),
                        i -> retrofit.devices().get(i).orElseThrow().ductilityCapacity()));
        computed(Named.ALPHA, retrofit.alpha());
        computed(Named.GAMMA, retrofit.gamma());
    }

    private void stated(Named name, Amount amount) {
        put(Entry.exact(name.variable(), amount, Entry.Origin.PROJECT));
    }

    private void put(Entry entry) {
        entries.putIfAbsent(entry.variable(), entry);
    }
}
