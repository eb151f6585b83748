package org.disipa.input.project;

import java.util.Optional;
import org.disipa.Internal;
import org.disipa.design.SiteInput;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HorizontalComponent;
import org.disipa.input.HazardReader;
import org.disipa.input.yaml.Field;
import org.disipa.motion.MotionSource;

/** This class reads {@code site}. */
@Internal
public final class SiteReader {
    private SiteReader() {}

    /** Tells whether a project's motions must be pairs, which they must if its building has a plan. */
    public static boolean needsPairs(Field root) {
        return root.get("building").get("plan").present();
    }

    /** Reads the site of a project file. */
    public static Optional<SiteInput> ofProject(Field root) {
        Field site = root.get("site");
        site.section("hazard", "motions");
        Optional<Hazard> hazard = HazardReader.read(site.get("hazard")).map(HazardReader.Read::hazard);
        MotionSource motions = MotionsReader.ofProject(root);
        if (motions.paired()) {
            // The report then lists the component among the defaults, if it is left out.
            site.get("hazard").get("component").or(HorizontalComponent.DEFAULT.key());
        }
        if (motions.fromHazard().isPresent()
                && hazard.filter(known -> !known.hasShape()).isPresent()) {
            site.get("hazard").fault("fault.motions.shapeless");
        }
        return hazard.map(known -> new SiteInput(known, motions));
    }
}
