package org.disipa.input;

import java.util.List;
import java.util.Optional;
import org.disipa.design.SiteInput;
import org.disipa.formats.Recording;
import org.disipa.hazard.Hazard;
import org.disipa.motion.BandedModel;
import org.disipa.motion.MotionSource;

/** Reads {@code site}: its hazard, and its records and simulation. */
final class SiteReader {

    private SiteReader() {}

    static Optional<SiteInput> read(Field site) {
        site.section("hazard", "motions");
        Optional<Hazard> hazard = HazardReader.read(site.get("hazard")).map(HazardReader.Read::hazard);
        MotionSource motions = motions(site.get("motions"));
        return hazard.map(known -> new SiteInput(known, motions));
    }

    static MotionSource motions(Field motions) {
        motions.section("records", "simulate");
        Field records = motions.get("records");
        Field simulate = motions.get("simulate");
        if (!records.present() && !simulate.present()) {
            motions.oneOf("records", "simulate");
        }
        return new MotionSource(
                records.present()
                        ? RecordReader.suite(records).stream()
                                .map(Recording::motion)
                                .toList()
                        : List.of(),
                simulate.present() ? simulation(simulate) : Optional.empty());
    }

    private static Optional<MotionSource.Simulation> simulation(Field simulate) {
        simulate.section("model", "count", "seed");
        Optional<String> name = simulate.get("model")
                .choice(BandedModel.BUILT_IN.stream().map(BandedModel::name).toList());
        int count = simulate.get("count").or("100").integer(1, Limits.MOTIONS);
        long seed = simulate.get("seed")
                .or(String.valueOf(MotionSource.DEFAULT_SEED))
                .whole(0, Limits.SEED);
        return BandedModel.BUILT_IN.stream()
                .filter(model -> name.equals(Optional.of(model.name())))
                .findFirst()
                .map(model -> new MotionSource.Simulation(model, count, seed));
    }
}
