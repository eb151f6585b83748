package org.disipa.design.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.disipa.design.Hardware;
import org.disipa.design.Named;
import org.disipa.rules.Amount;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Series;

/** This class enters the values of a building and its devices that need no analysis. */
record StructureValues(SheetPlaces places, Worksheet sheet) {
    void enter(Hardware hardware) {
        Retrofit whole = places.retrofit();
        Retrofit plane = places.axis().map(whole::along).orElse(whole);
        building(plane.building());
        sheet.computed(Named.TOTAL.variable(), Amount.of(whole.total()));
        storeys(plane);
        devices(whole, hardware);
        dampers(whole);
        // The method's oscillator has no dashpot, so nothing that rests on its ratios applies.
        sheet.computed(Named.ALPHA.variable(), whole.offersViscous() ? Amount.none() : Amount.of(plane.alpha()));
        sheet.computed(Named.GAMMA.variable(), whole.offersViscous() ? Amount.none() : Amount.of(plane.gamma()));
        CapacityDesign.enter(Members.of(whole), hardware, sheet);
    }

    private void building(Building building) {
        BiConsumer<Named, ToDoubleFunction<Storey>> each =
                (name, property) -> sheet.stated(name, places.ofStoreys(building.each(property)));
        sheet.stated(Named.P_DELTA, Amount.of(building.pDelta() ? 1 : 0));
        sheet.stated(Named.STOREY_LOAD, places.ofStoreys(building.loads()));
        sheet.stated(Named.HEIGHT, Amount.of(building.height()));
        sheet.stated(Named.WEIGHT, Amount.of(building.each(Storey::weight).sum()));
        each.accept(Named.STOREY_HEIGHT, Storey::height);
        each.accept(Named.STOREY_WEIGHT, Storey::weight);
        each.accept(Named.STOREY_STIFFNESS, storey -> storey.frame().stiffness());
        each.accept(Named.STOREY_YIELD_SHEAR, storey -> storey.frame().yieldForce());
        sheet.stated(Named.STOREY_LEAST_SHEAR, places.ofStoreys(building.leastShears()));
        each.accept(Named.STOREY_YIELD_DRIFT, Storey::yieldDrift);
    }

    private void storeys(Retrofit plane) {
        List<Spring> dampers = IntStream.range(0, plane.building().size())
                .mapToObj(plane::storeyDampers)
                .toList();
        sheet.computed(Named.STOREY_DEVICES.variable(), places.counts(plane.layout()));
        sheet.byStorey(Named.STOREY_DEVICE_STIFFNESS.variable(), Series.of(dampers, Spring::stiffness));
        sheet.byStorey(Named.STOREY_DEVICE_YIELD_SHEAR.variable(), Series.of(dampers, Spring::yieldForce));
    }

    private void dampers(Retrofit retrofit) {
        IntFunction<ViscousDamper> damper = place -> retrofit.viscous(place).orElseThrow();
        sheet.computed(
                Named.VISCOUS_TOTAL,
                retrofit.damped().map(retrofit.placement()::inAll).sum());
        sheet.byPlace(
                Named.DEVICE_ALLOWED_STROKE.variable(),
                retrofit.damped(),
                i -> damper.apply(i).stroke().allowed());
        sheet.byPlace(
                Named.DEVICE_ALLOWED_FORCE.variable(),
                retrofit.damped(),
                i -> damper.apply(i).axialForce().allowed());
    }

    private void devices(Retrofit retrofit, Hardware hardware) {
        BiConsumer<Named, IntToDoubleFunction> each =
                (name, value) -> sheet.byPlace(name.variable(), retrofit.hysteretic(), value);
        each.accept(Named.DEVICE_YIELD_DISPLACEMENT, i -> retrofit.unit(i).yieldDisplacement());
        each.accept(
                Named.DEVICE_BRACE_DISPLACEMENT,
                i -> retrofit.laws().get(i).isPresent()
                        ? 0
                        : retrofit.dampers(i).yieldForce() / retrofit.braces().get(i));
        sheet.byPlace(
                Named.DEVICE_CAPACITY_FORCE.variable(), retrofit.equipped(), hardware.capacityForces(retrofit)::get);
        each.accept(Named.DEVICE_DUCTILITY_CAPACITY, i -> retrofit.device(i).ductilityCapacity(retrofit.unit(i)));
        IntFunction<OptionalDouble> cumulative = i -> retrofit.device(i).cumulativeCapacity(retrofit.unit(i));
        sheet.byPlace(
                Named.DEVICE_CUMULATIVE_CAPACITY.variable(),
                retrofit.equipped().filter(i -> cumulative.apply(i).isPresent()),
                i -> cumulative.apply(i).orElseThrow());
    }
}
