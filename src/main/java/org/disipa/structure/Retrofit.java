package org.disipa.structure;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.disipa.units.Series;

/**
 * A building with devices in it.
 *
 * @param devices the kind of device that each storey can take, if any
 * @param layout how many each storey has
 */
public record Retrofit(Building building, List<Optional<Device>> devices, List<Integer> layout) {
    public Retrofit {
        devices = List.copyOf(devices);
        layout = List.copyOf(layout);
    }

    public Retrofit with(List<Integer> other) {
        return new Retrofit(building, devices, other);
    }

    public Retrofit bare() {
        return with(Collections.nCopies(building.size(), 0));
    }

    public int total() {
        return layout.stream().mapToInt(Integer::intValue).sum();
    }

    /** The storeys that have devices. */
    public IntStream equipped() {
        return IntStream.range(0, building.size()).filter(i -> layout.get(i) > 0);
    }

    public List<Device> kinds() {
        return devices.stream().flatMap(Optional::stream).distinct().toList();
    }

    public Spring frame(int storey) {
        return building.storeys().get(storey).frame();
    }

    /** All of a storey's devices as one spring. */
    public Spring dampers(int storey) {
        return devices.get(storey)
                .map(device -> device.spring().times(layout.get(storey)))
                .orElse(Spring.NONE);
    }

    /** Initial storey stiffnesses, devices included and P-Δ not. */
    public Series stiffnesses() {
        return Series.generate(
                building.size(), i -> frame(i).stiffness() + dampers(i).stiffness());
    }

    /** α_i = Kd_i/Kc_i. */
    public Series stiffnessRatios() {
        return Series.generate(building.size(), i -> dampers(i).stiffness() / frame(i).stiffness());
    }

    public double alpha() {
        return stiffnessRatios().mean();
    }

    /** dyd/dyc, weighted by α_i; 1 without devices. */
    public double gamma() {
        return weighted(this::yieldRatio, 1);
    }

    public double yieldRatio(int storey) {
        return dampers(storey).yieldDisplacement() / frame(storey).yieldDisplacement();
    }

    /** The equivalent oscillator's proportions. The devices' post-yield ratio is weighted as γ is. */
    public DualSystem system(double alpha, double gamma) {
        return new DualSystem(
                alpha,
                gamma,
                building.each(storey -> storey.frame().hardening()).mean(),
                weighted(i -> dampers(i).hardening(), 0));
    }

    /** Each storey's device ductility at these drifts; zero where there is no device. */
    public Series deviceDuctilities(Series drifts) {
        return Series.generate(
                building.size(),
                i -> dampers(i).exists()
                        ? drifts.get(i)
                                * building.storeys().get(i).height()
                                / dampers(i).yieldDisplacement()
                        : 0);
    }

    public Backbone backbone(int storey) {
        return new Backbone(frame(storey), dampers(storey), building.geometricStiffness(storey));
    }

    private double weighted(IntToDoubleFunction value, double withoutDevices) {
        Series weights = stiffnessRatios();
        return total() == 0 ? withoutDevices : weights.dot(Series.generate(building.size(), value)) / weights.sum();
    }
}
