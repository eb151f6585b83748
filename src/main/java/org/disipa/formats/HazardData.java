package org.disipa.formats;

import java.util.List;
import java.util.NavigableMap;
import org.disipa.hazard.HazardCurve;
import org.disipa.text.Message;
import org.disipa.units.Unit;

/**
 * One site's curves, as they were understood.
 *
 * @param format the key of its name
 * @param site may be empty
 * @param notes what was converted or dropped
 */
public record HazardData(
        String format, String site, Unit unit, NavigableMap<Double, HazardCurve> curves, List<Message> notes) {}
