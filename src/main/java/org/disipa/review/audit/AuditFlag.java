package org.disipa.review.audit;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.design.Achieved;
import org.disipa.design.Assessment;
import org.disipa.design.LimitState;
import org.disipa.design.Problem;
import org.disipa.design.SiteInput;
import org.disipa.design.warnings.Doubt;
import org.disipa.hazard.Hazard;
import org.disipa.input.Standard;
import org.disipa.review.submission.MotionFit;
import org.disipa.review.submission.RateAgainstTarget;

/** What a regulator should know of a submission besides its verdict. */
@Internal
public enum AuditFlag {
    ALTERED,
    ILLUSTRATIVE_HAZARD,
    SPECTRUM_HAZARD,
    HAZARD_DAMPING,
    GIVEN_VALUES,
    FREQUENT_RULES,
    THIN_SAMPLE,
    NEAR_TARGET,
    EXTRAPOLATED_HAZARD,
    SUBMITTER_INPUTS,
    OUTSIDE_FILES,
    FAINT_HAZARD,
    P_DELTA_IGNORED,
    HIGH_HARDENING,
    STIFF_DEVICES,
    LOST_STIFFNESS,
    DAMPING_PERIODS,
    LOW_ECCENTRICITY,
    NO_ESTIMATES,
    SOFT_SOIL,
    HIGH_CAPACITY,
    RIGID_BRACES,
    POOR_FIT,
    UNCHECKED_FIT,
    UNCONVERGED_MATCH;

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    static List<AuditFlag> of(List<Problem> problems, List<Assessment> assessments, Standard standard) {
        SiteInput site = problems.get(0).site().orElseThrow();
        Predicate<BiPredicate<Assessment, LimitState>> anywhere = test -> assessments.stream()
                .anyMatch(each -> Arrays.stream(LimitState.values()).anyMatch(state -> test.test(each, state)));
        Map<AuditFlag, Boolean> raised = new EnumMap<>(Map.of(
                ILLUSTRATIVE_HAZARD,
                site.isIllustrative(),
                SPECTRUM_HAZARD,
                site.hazard().source() == Hazard.Source.SPECTRUM,
                HAZARD_DAMPING,
                site.hasUnusualDamping(),
                GIVEN_VALUES,
                problems.stream().anyMatch(problem -> !problem.given().isEmpty()),
                THIN_SAMPLE,
                site.isThin(),
                NEAR_TARGET,
                anywhere.test((each, state) -> RateAgainstTarget.of(each, state)
                        .filter(RateAgainstTarget::straddles)
                        .isPresent()),
                EXTRAPOLATED_HAZARD,
                anywhere.test((each, state) -> Achieved.of(each, state)
                        .filter(found -> found.rate().leansOnExtrapolation())
                        .isPresent()),
                SUBMITTER_INPUTS,
                problems.get(0).criteria().code().inputs().size()
                        > standard.inputs().size()));
        MotionFit fit = new MotionFit(Optional.of(site), assessments);
        raised.putAll(Map.of(
                POOR_FIT, fit.isPoor(), UNCHECKED_FIT, fit.isUnchecked(), UNCONVERGED_MATCH, fit.isUnconverged()));
        raised.put(
                NO_ESTIMATES,
                problems.stream().anyMatch(problem -> problem.retrofit().offersViscous()));
        for (Doubt doubt : Doubt.values()) {
            raised.put(
                    valueOf(doubt.name()),
                    IntStream.range(0, problems.size())
                            .anyMatch(i -> doubt.in(problems.get(i), assessments.get(i))
                                    .findAny()
                                    .isPresent()));
        }
        raised.values().removeIf(is -> !is);
        return List.copyOf(raised.keySet());
    }
}
