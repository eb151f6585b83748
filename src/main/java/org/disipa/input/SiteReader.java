package org.disipa.input;

import java.util.Optional;
import org.disipa.design.SiteInput;
import org.disipa.hazard.Hazard;
import org.disipa.motion.MotionSource;

/** Reads {@code site}. */
final class SiteReader {
    private SiteReader() {}

    static Optional<SiteInput> read(Field site) {
        site.section("hazard", "motions");
        Optional<Hazard> hazard = HazardReader.read(site.get("hazard")).map(HazardReader.Read::hazard);
        MotionSource motions = MotionsReader.read(site.get("motions"));
        return hazard.map(known -> new SiteInput(known, motions));
    }
}
