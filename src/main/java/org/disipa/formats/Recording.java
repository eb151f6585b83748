package org.disipa.formats;

import java.util.List;
import org.disipa.motion.Accelerogram;
import org.disipa.text.Message;
import org.disipa.units.Unit;

/**
 * One channel of a record's file, as it was understood.
 *
 * @param format the key of its name
 * @param channel may be empty
 * @param channels all that the file has
 */
public record Recording(
        Accelerogram motion, String format, String channel, List<String> channels, Unit unit, List<Message> warnings) {}
