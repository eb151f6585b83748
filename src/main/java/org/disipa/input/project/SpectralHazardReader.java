package org.disipa.input.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HazardCurve;
import org.disipa.hazard.SpectrumSet;
import org.disipa.input.project.SpectrumReader.Described;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** Reads a {@code site.hazard} that is one spectrum with a slope, or several spectra. */
@Internal
public final class SpectralHazardReader {
    private static final int MOST_SPECTRA = 20;
    private static final Range RETURN_PERIOD = Range.between(1, 1_000_000, "");
    private static final Range SLOPE = Range.between(0.5, 10, "");

    private final Field hazard;
    private final double damping;
    private final int faultsBefore;

    /** One of several spectra, with its place in the file. */
    private record Item(Field place, double returnPeriod, Described read) {}

    private SpectralHazardReader(Field hazard, double damping) {
        this.hazard = hazard;
        this.damping = damping;
        this.faultsBefore = hazard.reading().faultCount();
    }

    /** The damping is that of the spectra, and is NaN if it was at fault. */
    public static Optional<Hazard> read(Field hazard, double damping) {
        SpectralHazardReader reader = new SpectralHazardReader(hazard, damping);
        hazard.section("spectrum", "unit", "return_period", "slope", "damping", "component");
        hazard.get("unit").stated().ifPresent(unit -> unit.unit(Dimension.ACCELERATION));
        return hazard.get("spectrum").isList() ? reader.several() : reader.single();
    }

    private Optional<Hazard> single() {
        Optional<Described> spectrum = spectrum(hazard.get("spectrum"), List.of());
        double returnPeriod = returnPeriod(hazard);
        double slope = required(hazard.get("slope"), SLOPE, "fault.spectrum.no-slope");
        return spectrum.filter(read -> isSound() && !Double.isNaN(returnPeriod + slope))
                .map(read -> {
                    hazard.reading().warn(Message.of("warning.spectrum.slope", returnPeriod, slope));
                    return of(
                            read.spectrum().curves(returnPeriod, slope),
                            Message.of(
                                    "hazard.spectrum.single",
                                    read.origin(),
                                    returnPeriod,
                                    slope,
                                    read.spectrum().peak()));
                });
    }

    private Optional<Hazard> several() {
        List<Field> places = hazard.get("spectrum").items(MOST_SPECTRA);
        if (places.size() == 1) {
            hazard.get("spectrum").fault("fault.spectrum.list-of-one");
            return Optional.empty();
        }
        for (String key : List.of("return_period", "slope")) {
            hazard.get(key).stated().ifPresent(stated -> stated.fault("fault.spectrum.of-single"));
        }
        List<Item> items = new ArrayList<>();
        for (Field place : places) {
            Optional<Described> spectrum = spectrum(place, List.of("return_period"));
            double returnPeriod = returnPeriod(place);
            spectrum.ifPresent(read -> items.add(new Item(place, returnPeriod, read)));
        }
        items.sort(Comparator.comparingDouble(Item::returnPeriod));
        return isSound() && items.size() > 1 && items.size() == places.size() ? joined(items) : Optional.empty();
    }

    /** The items are in the order of their return periods. */
    private Optional<Hazard> joined(List<Item> items) {
        SpectrumSet set = new SpectrumSet(
                Series.of(items, Item::returnPeriod),
                items.stream().map(item -> item.read().spectrum()).toList());
        if (set.periods().size() < 2) {
            hazard.get("spectrum").fault("fault.spectrum.apart");
            return Optional.empty();
        }
        boolean ordered = true;
        for (int i = 1; i < items.size(); i++) {
            Optional<Message> flaw = flaw(set, i);
            flaw.ifPresent(items.get(i).place()::fault);
            ordered &= flaw.isEmpty();
        }
        if (!ordered) {
            return Optional.empty();
        }
        List<Message> origins = items.stream()
                .map(item -> Message.of("hazard.spectrum.item", item.read().origin(), item.returnPeriod()))
                .toList();
        Series slopes = set.slopes();
        return Optional.of(
                of(set.curves(), Message.of("hazard.spectrum.several", origins, slopes.min(), slopes.max())));
    }

    /** Says why the spectrum with this index cannot follow the one before it, if it cannot. */
    private static Optional<Message> flaw(SpectrumSet set, int index) {
        double years = set.returnPeriods().get(index);
        double fewer = set.returnPeriods().get(index - 1);
        if (years == fewer) {
            return Optional.of(Message.of("fault.spectrum.same-return-period", years));
        }
        return set.crossing(index).stream()
                .mapToObj(period -> Message.of("fault.spectrum.crossing", period, years, fewer))
                .findFirst();
    }

    private Optional<Described> spectrum(Field spectrum, List<String> otherKeys) {
        if (spectrum.get("code").present() && Math.abs(damping - Hazard.USUAL_DAMPING) > 1e-9) {
            hazard.get("damping").fault("fault.spectrum.damping");
        }
        return new SpectrumReader(spectrum, hazard.get("unit"), otherKeys).read();
    }

    private static double returnPeriod(Field owner) {
        return required(owner.get("return_period"), RETURN_PERIOD, "fault.spectrum.no-return-period");
    }

    /** A number that has no default, with a fault of its own that says how to choose it. */
    private static double required(Field field, Range range, String absent) {
        if (!field.present()) {
            field.missing(Message.of(absent));
        }
        return field.optionalNumber(range).orElse(Double.NaN);
    }

    private boolean isSound() {
        return hazard.reading().faultCount() == faultsBefore && !Double.isNaN(damping);
    }

    private Hazard of(NavigableMap<Double, HazardCurve> curves, Message description) {
        return new Hazard(Hazard.Source.SPECTRUM, "", curves, damping, Optional.of(description), Optional.empty());
    }
}
