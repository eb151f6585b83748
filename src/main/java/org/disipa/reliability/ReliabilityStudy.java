package org.disipa.reliability;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.demand.Mishap;
import org.disipa.demand.MotionStatistics;
import org.disipa.demand.Site;
import org.disipa.demand.SuiteFit;
import org.disipa.dynamics.StructuralModel;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.Hazard;
import org.disipa.motion.MotionSource;
import org.disipa.structure.Bound;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.text.Refusal;

/**
 * The reliability of each direction of a building, before and after its retrofit. It gives no verdict.
 *
 * @param fits of the motions to the hazard, for each building and rate that was studied
 */
public record ReliabilityStudy(
        Request request,
        List<Direction> directions,
        MotionStatistics motions,
        List<Mishap> mishaps,
        List<SuiteFit> fits) {
    /** Makes a study with no fit of the motions. */
    public ReliabilityStudy(
            Request request, List<Direction> directions, MotionStatistics motions, List<Mishap> mishaps) {
        this(request, directions, motions, mishaps, List.of());
    }

    /** The buildings, the site and the assumptions of a study. */
    public record Request(
            Hazard hazard,
            MotionSource motions,
            List<Subject> subjects,
            Limit service,
            Limit ultimate,
            Assumptions assumptions) {}

    /** One direction's layout, and the bounds of its devices. The name is empty in a project with one direction. */
    public record Subject(String name, Retrofit retrofit, List<Bound> bounds) {}

    /** One direction's results. The bare building is absent when the hazard does not reach its period. */
    public record Direction(Subject subject, Optional<Reliability> bare, Reliability retrofitted) {}

    public static ReliabilityStudy of(Request request, Workers workers) {
        // A building that buckles, or that the hazard does not cover, is refused before the long work starts.
        for (Subject subject : request.subjects()) {
            StructuralModel.of(subject.retrofit().bare());
            Retrofit mean = subject.retrofit()
                    .bare()
                    .withFrame(request.assumptions().stiffness().mean(), 1);
            if (!StructuralModel.stands(mean)) {
                throw Refusal.ofStructure("fault.reliability.buckles");
            }
            request.hazard()
                    .at(period(subject.retrofit()))
                    .require(request.service().rate());
        }
        Site site = Site.of(request.hazard(), request.motions(), workers);
        Setting setting = new Setting(
                site,
                request.service(),
                request.ultimate(),
                request.assumptions(),
                workers,
                new ArrayList<>(),
                new LinkedHashSet<>());
        List<Direction> directions = request.subjects().stream()
                .map(subject -> direction(subject, setting))
                .toList();
        List<SuiteFit> fits = List.copyOf(setting.fits());
        return new ReliabilityStudy(
                request,
                directions,
                MotionStatistics.of(
                        site.suite(SuiteFit.rarestFiltered(fits), workers),
                        request.hazard().component(),
                        MotionStatistics.PLOTTED_PERIODS,
                        workers),
                List.copyOf(setting.mishaps()),
                fits);
    }

    private static Direction direction(Subject subject, Setting setting) {
        setting.workers().announce(Message.of("task.retrofitted"));
        Reliability retrofitted = Reliability.of(subject.retrofit(), subject.bounds(), setting);
        setting.workers().announce(Message.of("task.bare"));
        return new Direction(
                subject,
                Optional.of(subject.retrofit().bare())
                        .filter(bare -> Stream.of(setting.service(), setting.ultimate())
                                .allMatch(limit -> setting.site().hazard().covers(period(bare), limit.rate())))
                        .map(bare -> subject.retrofit().total() == 0
                                ? retrofitted
                                : Reliability.of(bare, subject.bounds(), setting)),
                retrofitted);
    }

    private static double period(Retrofit retrofit) {
        return Modes.of(retrofit).get(0).period();
    }
}
