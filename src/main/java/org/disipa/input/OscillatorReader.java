package org.disipa.input;

import java.util.Optional;
import org.disipa.design.SiteInput;
import org.disipa.design.SpectrumStudy;
import org.disipa.structure.DualSystem;
import org.disipa.structure.Oscillator;
import org.disipa.units.Series;

/** Reads the two sections that describe oscillators: {@code oscillator} and {@code spectrum}. */
final class OscillatorReader {
    private static final int MOST_PERIODS = 1000;
    private static final int MOST_RATES = 20;

    private OscillatorReader() {}

    static Oscillator oscillator(Field oscillator) {
        oscillator.section("period", "cy", "alpha", "gamma", "frame", "device");
        return system(oscillator)
                .oscillator(
                        oscillator.get("period").seconds(Range.PERIOD),
                        oscillator.get("cy").number(Range.between(1e-6, 1e3, "")));
    }

    static Optional<SpectrumStudy.Request> spectrum(Field spectrum, Optional<SiteInput> site) {
        spectrum.section("periods", "rates", "ductility", "alpha", "gamma", "damping", "frame", "device");
        Series periods = Ranges.read(
                spectrum.get("periods"),
                period -> period.seconds(Range.PERIOD),
                step -> step.seconds(Range.POSITIVE),
                MOST_PERIODS);
        Series rates = Series.of(spectrum.get("rates").oneOrMore(MOST_RATES), rate -> rate.number(Range.RATE));
        DualSystem system = system(spectrum);
        double ductility = spectrum.get("ductility").number(Range.DUCTILITY);
        double damping = spectrum.get("damping").or("0.05").number(Range.DAMPING);
        return site.map(known -> new SpectrumStudy.Request(known, periods, rates, system, ductility, damping));
    }

    private static DualSystem system(Field section) {
        double alpha = section.get("alpha").or("0").number(Range.between(0, 100, ""));
        boolean hasDevice = alpha != 0 || section.get("device").present();
        return new DualSystem(
                alpha,
                alpha != 0 || section.get("gamma").present()
                        ? section.get("gamma").number(Range.between(0.001, 100, ""))
                        : 1,
                BuildingReader.hardening(section.get("frame")),
                hasDevice ? BuildingReader.hardening(section.get("device")) : 0);
    }
}
