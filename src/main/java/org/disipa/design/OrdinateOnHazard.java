package org.disipa.design;

import java.util.List;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.text.Text;
import org.disipa.units.Interval;

/**
 * This class compares a spectral acceleration that the engineer typed for a pack with the site's hazard at the first
 * period.
 *
 * @param sa in g
 * @param returnPeriod the hazard's for this Sa, in years
 * @param expected what the hazard gives for the code's own level, where the pack says what that is
 */
@Internal
public record OrdinateOnHazard(Text title, double sa, double period, double returnPeriod, Optional<Expected> expected) {
    /**
     * A typed Sa over the expected one brings no warning in this range. The low end catches a missing factor of 1.2.
     */
    private static final Interval PLAUSIBLE = new Interval(0.85, 1.5);

    /** The code's level is the factor times the hazard's Sa at the return period, in years; the result is in g. */
    @Internal
    public record Expected(double returnPeriod, double factor, double sa) {}

    /** Compares each of the packs' ordinates. The list is empty without a hazard at the building's period. */
    public static List<OrdinateOnHazard> of(Problem problem, Assessment assessment) {
        Analysis analysis = assessment.analysis();
        double period = analysis.scalingPeriod();
        return problem
                .site()
                .map(SiteInput::hazard)
                .filter(hazard -> hazard.periods().contains(period))
                .map(hazard -> hazard.at(period))
                .stream()
                .flatMap(curve -> problem.criteria().code().ordinates().stream().map(ordinate -> {
                    double sa = analysis.intensity(ordinate.sa());
                    double factor = analysis.intensity(ordinate.factor());
                    return new OrdinateOnHazard(
                            ordinate.title(),
                            sa,
                            period,
                            1 / curve.rate(sa),
                            ordinate.returnPeriod().stream()
                                    .filter(years -> curve.reaches(1 / years))
                                    .mapToObj(years -> new Expected(years, factor, factor * curve.intensity(1 / years)))
                                    .findFirst());
                }))
                .toList();
    }

    /**
     * An ordinate with no return period of its own brings a warning only if it is more frequent than the service rate.
     */
    public Optional<Message> warning(double serviceRate) {
        if (expected.isEmpty()) {
            return Optional.of(Message.of("warning.ordinate.frequent", title, sa, years()))
                    .filter(any -> returnPeriod * serviceRate < 1);
        }
        return expected.filter(level -> !PLAUSIBLE.contains(sa / level.sa()))
                .map(level -> Message.of(
                        sa < level.sa() ? "warning.ordinate.low" : "warning.ordinate.high",
                        title,
                        sa,
                        years(),
                        level(level),
                        level.sa()));
    }

    /** Gives the sentence that the report prints. */
    public Message message() {
        return expected.map(level ->
                        Message.of("code.on-hazard.expected", title, sa, period, years(), level(level), level.sa()))
                .orElse(Message.of("code.on-hazard", title, sa, period, years()));
    }

    private String years() {
        return Figures.of(returnPeriod, 3);
    }

    private static Message level(Expected level) {
        return Message.of(
                level.factor() == 1 ? "warning.ordinate.level" : "warning.ordinate.level-times",
                level.returnPeriod(),
                level.factor());
    }
}
