package org.disipa.structure;

import java.util.stream.DoubleStream;
import org.disipa.units.Unit;

/** A unit mass on a frame spring and a device spring in parallel. */
public record Oscillator(Spring frame, Spring device) {
    /** Sd = Sa·g·(T/2π)², in m, for Sa in g (Rivera 2006, 4.5). */
    public static double spectralDisplacement(double sa, double period) {
        double inverse = period / (2 * Math.PI);
        return sa * Unit.G * inverse * inverse;
    }

    /** Gives the initial circular frequency, in rad/s. */
    public double frequency() {
        return Math.sqrt(frame.stiffness() + device.stiffness());
    }

    public double period() {
        return 2 * Math.PI / frequency();
    }

    /** dyT = (Fyc + Fyd)/(Kc + Kd), in m, at which the initial stiffness would carry both yield forces (Rivera 2006, 3.4). */
    public double yieldDisplacement() {
        return (frame.yieldForce() + device.yieldForce()) / (frame.stiffness() + device.stiffness());
    }

    public double firstYieldDisplacement() {
        return DoubleStream.concat(frame.corners(), device.corners()).min().orElseThrow();
    }

    /** Multiplies both stiffnesses by a factor, and keeps the yield displacements. */
    public Oscillator stiffened(double factor) {
        return new Oscillator(frame.scaled(factor, factor), device.scaled(factor, factor));
    }
}
