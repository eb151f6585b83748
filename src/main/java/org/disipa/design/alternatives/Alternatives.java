package org.disipa.design.alternatives;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.demand.Site;
import org.disipa.design.Calculation;
import org.disipa.design.Design;
import org.disipa.design.Designer;
import org.disipa.design.Problem;
import org.disipa.design.Recheck;
import org.disipa.design.analysis.AssessedLayout;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.dynamics.Workers;

/**
 * These are the schemes that a project compares. They share the building, the criteria and the site, and have no given
 * values.
 *
 * @param chosen the name of the scheme that the engineer wants reported
 * @param currency the engineer's name for the unit of the costs, which may be empty
 */
@Internal
public record Alternatives(List<Scheme> schemes, Optional<String> chosen, String currency) {
    /** A step arrives at the layout of one scheme in one direction. */
    private interface Step {
        AssessedLayout take(int scheme, int direction, LayoutChecker checker);
    }

    /** Lists every direction of every scheme. */
    public List<Problem> problems() {
        return schemes.stream().flatMap(scheme -> scheme.directions().stream()).toList();
    }

    public Alternatives map(UnaryOperator<Problem> change) {
        return new Alternatives(
                schemes.stream().map(scheme -> scheme.map(change)).toList(), chosen, currency);
    }

    /** Sizes every scheme, and gives the calculation of the one that is reported. */
    public Calculation size(Workers workers) {
        return compare((scheme, direction, checker) -> Designer.sized(checker), workers);
    }

    /** Does the same with the layouts as they were submitted, by scheme and then by direction. */
    public Calculation recheck(List<List<Recheck.Sized>> submitted, Workers workers) {
        return compare(
                (scheme, direction, checker) ->
                        Recheck.assessed(checker, submitted.get(scheme).get(direction)),
                workers);
    }

    private Calculation compare(Step step, Workers workers) {
        Optional<Site> site = Designer.site(problems(), workers);
        List<SizedScheme> sized = IntStream.range(0, schemes.size())
                .mapToObj(k -> {
                    List<Problem> directions = schemes.get(k).directions();
                    return new SizedScheme(
                            schemes.get(k),
                            IntStream.range(0, directions.size())
                                    .mapToObj(i ->
                                            step.take(k, i, LayoutChecker.forTrials(directions.get(i), site, workers)))
                                    .toList());
                })
                .toList();
        Comparison comparison = Comparison.of(sized, chosen, currency);
        List<Design> designs = comparison.reported().directions().stream()
                .map(Designer::conclude)
                .toList();
        return new Calculation(designs, Designer.summary(designs, site, workers), Optional.of(comparison));
    }
}
