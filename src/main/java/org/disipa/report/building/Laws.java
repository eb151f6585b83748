package org.disipa.report.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.structure.BoucWen;
import org.disipa.structure.FailureModel;
import org.disipa.structure.Line;
import org.disipa.structure.ParkAng;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Uncertainty;
import org.disipa.text.Message;

/** Describes hysteresis laws and measures of failure in words. */
@Internal
public final class Laws {
    private Laws() {}

    /** Returns a sentence for each spring that is not bilinear. */
    public static List<Message> of(Optional<BoucWen> frame, Optional<BoucWen> device) {
        return Stream.concat(
                        frame.stream().map(law -> of("word.frame", law)),
                        device.stream().map(law -> of("word.device", law)))
                .toList();
    }

    public static List<Message> of(Retrofit retrofit) {
        List<Line> lines = retrofit.building().lines();
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(k -> {
                    Retrofit alone = retrofit.line(k);
                    return of(lines.get(k).smooth(), alone.deviceLaw().filter(any -> alone.total() > 0)).stream()
                            .map(law -> law.onLine(lines.get(k).name()));
                })
                .toList();
    }

    public static List<Message> of(FailureModel failure) {
        List<Message> lines = new ArrayList<>();
        if (!failure.damage().equals(ParkAng.NONE)) {
            lines.add(Message.of(
                    "law.park-ang", failure.damage().frame(), failure.damage().device()));
        }
        Uncertainty scatter = failure.uncertainty();
        if (scatter.exists()) {
            lines.add(Message.of(
                    "law.uncertain",
                    scatter.stiffness(),
                    scatter.yieldDisplacement(),
                    scatter.ductility(),
                    scatter.index()));
        }
        return lines;
    }

    private static Message of(String spring, BoucWen law) {
        BoucWen.Degradation rates = law.degradation();
        return Message.of(
                law.degrades() ? "law.degrading" : "law.bouc-wen",
                Message.of(spring),
                law.n(),
                law.beta(),
                rates.amplitude(),
                rates.strength(),
                rates.stiffness());
    }
}
