package org.disipa.design.sizing;

import java.util.List;
import java.util.function.UnaryOperator;
import org.disipa.Internal;
import org.disipa.design.Assessment;
import org.disipa.design.FirstLayout;
import org.disipa.design.LayoutSpace;
import org.disipa.design.Sizing;
import org.disipa.design.Trial;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.structure.Layout;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;

/** This class sizes one kind of device on storey springs, first by the published loop and then by a search. */
@Internal
public final class Sizer {
    /** A forecast runs on a sixth of the motions, but on no fewer than this. */
    private static final int LEAST_SCREENING_MOTIONS = 12;

    private final FirstLayout first;
    private final TrialLog log;
    private final Sizing looped;
    private final Forecast forecast;

    /** Runs the loop. The search, which takes longer, waits until it is asked for. */
    public Sizer(LayoutChecker checker, FirstLayout first, Retrofit unsized) {
        this.first = first;
        this.log = new TrialLog(checker, unsized, List.of());
        LayoutSpace space = checker.problem().options().space();
        Layout start = space.covering(first.counts(unsized, space.ceiling()));
        this.looped = new SizingLoop(log, Trial.Stage.SIZING, true)
                .from(log.assess(start, Trial.Stage.SIZING, Message.of("task.trial", 1)));
        this.forecast = forecast(log);
    }

    private static Forecast forecast(TrialLog log) {
        LayoutChecker checker = log.checker();
        if (!Effort.canProbe(checker)) {
            return new StaticForecast(
                    log.retrofit(checker.problem().retrofit().placement()),
                    checker.problem().criteria(),
                    log.rules());
        }
        return checker.site()
                        .filter(site -> site.suite().size() > LEAST_SCREENING_MOTIONS)
                        .isPresent()
                ? Forecast.rough(log.beside(screening(checker), UnaryOperator.identity())::probe)
                : Forecast.forOrderOnly(log::probe);
    }

    public Sizing looped() {
        return looped;
    }

    public Sizing search() {
        return search(Effort.of(log.checker()));
    }

    Sizing search(Effort effort) {
        return new LayoutSearch(log, Trial.Stage.SEARCH, forecast, effort).from(looped);
    }

    /** Holds the search's result to its assessment for the report. */
    public Sizing confirm(Sizing searched, Assessment reported) {
        return new FinalCheck(log, Trial.Stage.SEARCH, forecast).of(searched, reported);
    }

    /** Sizes the same device with another checker. */
    Sizer again(LayoutChecker other) {
        return new Sizer(other, first, looped.retrofit().bare());
    }

    LayoutChecker checker() {
        return log.checker();
    }

    /** Gives the same checker on a part of its motions. */
    static LayoutChecker screening(LayoutChecker checker) {
        return LayoutChecker.forTrials(
                        checker.problem(),
                        checker.site()
                                .map(site -> site.part(Math.max(
                                        LEAST_SCREENING_MOTIONS, site.suite().size() / 6))),
                        checker.workers())
                .corrected(checker.corrections());
    }
}
