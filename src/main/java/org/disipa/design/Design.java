package org.disipa.design;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.demand.Site;
import org.disipa.design.analysis.Corners;
import org.disipa.design.analysis.Foundation;
import org.disipa.design.analysis.Strengthening;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Entry;
import org.disipa.structure.Axis;
import org.disipa.structure.Mode;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/**
 * A design holds everything that was found about one plane model, or about a building with a plan.
 *
 * @param first present when the layout was sized, not stated
 * @param codeSpectra one curve for each of the packs' spectra
 * @param across a plan's direction y; the evidence and the code spectra are then those of x
 */
public record Design(
        Problem problem,
        Assessment assessment,
        Sizing sizing,
        Optional<FirstLayout> first,
        Optional<DeviceChoice> choice,
        Schedule schedule,
        List<Mode> bareModes,
        Map<LimitState, Evidence> evidence,
        List<Curve> codeSpectra,
        List<Message> warnings,
        @Internal Optional<Direction> across) {
    @Internal
    public Design {}

    /** Makes the design of a plane model. */
    public Design(
            Problem problem,
            Assessment assessment,
            Sizing sizing,
            Optional<FirstLayout> first,
            Optional<DeviceChoice> choice,
            Schedule schedule,
            List<Mode> bareModes,
            Map<LimitState, Evidence> evidence,
            List<Curve> codeSpectra,
            List<Message> warnings) {
        this(
                problem,
                assessment,
                sizing,
                first,
                choice,
                schedule,
                bareModes,
                evidence,
                codeSpectra,
                warnings,
                Optional.empty());
    }

    /** One direction's analysis at nominal properties, with the curves that go beside it. In a plan it is at the corner that drifts most. */
    @Internal
    public record Direction(Analysis analysis, Map<LimitState, Evidence> evidence, List<Curve> codeSpectra) {
        private static final Series CODE_PERIODS = Series.generate(100, i -> 0.05 * (i + 1));

        /** Gives a plane model's only direction, or a plan's x and y. */
        static List<Direction> of(Assessment assessment, Optional<Site> site, Workers workers) {
            Map<LimitState, Evidence.Bare> bare = new EnumMap<>(LimitState.class);
            for (LimitState state : LimitState.values()) {
                site.flatMap(each -> Evidence.bare(state, assessment, each, workers))
                        .ifPresent(found -> bare.put(state, found));
            }
            Analysis first = assessment.analysis();
            return Stream.concat(Stream.of(first), new Corners(assessment).across(first).stream())
                    .map(analysis -> {
                        Map<LimitState, Evidence> evidence = new EnumMap<>(LimitState.class);
                        for (LimitState state : LimitState.values()) {
                            site.ifPresent(each -> evidence.put(
                                    state,
                                    Evidence.of(
                                            state,
                                            analysis,
                                            assessment.retrofit(),
                                            Optional.ofNullable(bare.get(state)),
                                            each,
                                            workers)));
                        }
                        return new Direction(analysis, Collections.unmodifiableMap(evidence), codeSpectra(analysis));
                    })
                    .toList();
        }

        public Evidence evidence(LimitState state) {
            return evidence.getOrDefault(state, Evidence.NONE);
        }

        /** Gives a trial with the α and γ of this direction, since those of a plan's two directions together mean nothing. Viscous dampers have neither. */
        public Trial part(Trial trial, Retrofit retrofit) {
            if (retrofit.offersViscous()) {
                return new Trial(
                        trial.stage(), trial.placement(), Double.NaN, Double.NaN, trial.passed(), trial.governing());
            }
            return analysis.axis()
                    .map(retrofit.with(trial.placement())::along)
                    .map(plane -> new Trial(
                            trial.stage(),
                            trial.placement(),
                            plane.alpha(),
                            plane.gamma(),
                            trial.passed(),
                            trial.governing()))
                    .orElse(trial);
        }

        /** Gives x or y in a plan, and an empty name for a plane model. */
        public String name() {
            return analysis.axis().map(Axis::key).orElse("");
        }

        private static List<Curve> codeSpectra(Analysis analysis) {
            List<Entry> known = analysis.sheet().entries();
            Criteria criteria = analysis.criteria();
            return criteria.code().spectra().stream()
                    .map(spectrum -> new Curve(
                            CODE_PERIODS, CODE_PERIODS.map(period -> spectrum.at(period, known, criteria.book()))))
                    .toList();
        }
    }

    /** Gives a plane model's only direction, or a plan's x and y. */
    @Internal
    public List<Direction> directions() {
        return Stream.concat(Stream.of(new Direction(assessment.analysis(), evidence, codeSpectra)), across.stream())
                .toList();
    }

    @Internal
    public boolean hasPlan() {
        return across.isPresent();
    }

    @Internal
    public Corners corners() {
        return new Corners(assessment);
    }

    public boolean passed() {
        return assessment.passed() && obstacle().isEmpty();
    }

    public Optional<Obstacle> obstacle() {
        return sizing.obstacle();
    }

    public List<Trial> trials() {
        return sizing.trials();
    }

    public Evidence evidence(LimitState state) {
        return evidence.getOrDefault(state, Evidence.NONE);
    }

    /** Compares each spectral acceleration that the packs' inputs set with the site's hazard. */
    @Internal
    public List<OrdinateOnHazard> ordinates() {
        return OrdinateOnHazard.of(problem, assessment);
    }

    /** Lists the members that fail with this layout, and what they need. */
    @Internal
    public Strengthening strengthening() {
        return Strengthening.of(assessment);
    }

    /** Lists what the retrofit adds under the columns of the braced bays. */
    @Internal
    public List<Foundation> foundations() {
        return Foundation.of(assessment.retrofit(), problem.hardware());
    }

    Design warned(Message warning) {
        return new Design(
                problem,
                assessment,
                sizing,
                first,
                choice,
                schedule,
                bareModes,
                evidence,
                codeSpectra,
                Stream.concat(Stream.of(warning), warnings.stream()).toList(),
                across);
    }

    /** Puts the message under this direction's name, if it has one. */
    public Message named(Message message) {
        return problem.named(message);
    }
}
