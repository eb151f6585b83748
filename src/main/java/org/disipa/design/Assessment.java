package org.disipa.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.demand.Mishap;
import org.disipa.demand.SuiteFit;
import org.disipa.design.analysis.SheetPlaces;
import org.disipa.dynamics.MemberForces;
import org.disipa.rules.Amount;
import org.disipa.rules.Check;
import org.disipa.rules.Entry;
import org.disipa.rules.Rule;
import org.disipa.rules.Variable;
import org.disipa.structure.Mode;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * An assessment is one layout, analysed and checked against the rules.
 *
 * @param analyses the first is at nominal properties and the limit states' own rates; the other bounds and rates follow
 * @param notApplicable the rules that do not apply
 */
public record Assessment(
        Retrofit retrofit, List<Mode> modes, List<Analysis> analyses, List<Check> checks, List<Rule> notApplicable) {
    public Analysis analysis() {
        return analyses.get(0);
    }

    /** Gives the analyses at the limit states' own rates, one for each bound, and in a plan for each corner and direction. */
    public List<Analysis> atUsualRates() {
        return analyses.stream()
                .filter(each -> each.criteria().equals(analysis().criteria()))
                .toList();
    }

    /** Tells whether the devices were also taken at other than their nominal properties. */
    @Internal
    public boolean hasBounds() {
        return analyses.stream()
                .anyMatch(each -> !each.bound().equals(analysis().bound()));
    }

    /** A layout passes if every check passes and at least one of them concerns the building. */
    public boolean passed() {
        return !checks.stream().allMatch(Assessment::isOfInputs)
                && checks.stream().allMatch(Check::passed);
    }

    /** Gives the check with the highest utilisation. A check of the inputs alone governs only if it fails. */
    public Optional<Check> governing() {
        return checksThatCanGovern().max(Comparator.comparingDouble(Check::utilisation));
    }

    /** Gives the checks that can govern. */
    @Internal
    public Stream<Check> checksThatCanGovern() {
        return checks.stream().filter(check -> !check.passed() || !isOfInputs(check));
    }

    /** Tells whether a check concerns only the inputs, as a check on the number of motions does. */
    @Internal
    public static boolean isOfInputs(Check check) {
        return check
                .sheet()
                .trail(Stream.concat(
                                check.rule().demand().variables(),
                                check.rule().limit().variables())
                        .toList())
                .stream()
                .filter(entry -> !Named.isFit(entry.variable()))
                .noneMatch(entry -> entry.origin() == Entry.Origin.ANALYSIS
                        || entry.origin() == Entry.Origin.GIVEN
                        || entry.variable().perStorey());
    }

    /** Tells whether a check rests on a force that more devices would raise. */
    @Internal
    public boolean isLoadedByDevices(Check check) {
        return MemberKind.isLoadedByDevices(check, analysis().criteria().code());
    }

    /** Gives the round of analyses on which a check was made. */
    public Analysis behind(Check check) {
        return analyses.stream()
                .filter(each -> each.sheet().equals(check.sheet()))
                .findFirst()
                .orElseThrow();
    }

    /** Gives the annual rate at which a check was made, unless it rests on a code's spectrum or on geometry alone. */
    public Optional<Double> rate(Check check) {
        boolean rated = check.trail().stream()
                .anyMatch(entry -> entry.origin() == Entry.Origin.GIVEN
                        || Named.isFit(entry.variable())
                        || analysis()
                                .criteria()
                                .code()
                                .atWhoseRate(entry.variable())
                                .isPresent());
        return Optional.of(analysis().criteria().rate(check.rule())).filter(any -> rated);
    }

    /** Gives each place's share of a check, from the check itself or from the first input that varies by storey or by place. */
    @Internal
    public Optional<Series> profile(Check check, List<Variable> inputs) {
        Analysis analysis = behind(check);
        SheetPlaces places = new SheetPlaces(retrofit, analysis.axis());
        Stream<Series> own = check.byStorey() instanceof Amount.ByStorey each
                ? Stream.of(Series.generate(
                        retrofit.placement().size(),
                        i -> each.has(places.index(i)) ? each.at(places.index(i)) / check.estimate() : 0))
                : Stream.empty();
        return Stream.concat(
                        own,
                        check.sheet().trail(inputs).stream()
                                .flatMap(entry -> Stream.ofNullable(
                                                analysis.profiles().get(entry.variable()))
                                        .map(profile -> places.spread(profile).times(1 / entry.value()))))
                .filter(profile -> Double.isFinite(profile.max()) && profile.max() > 0)
                .findFirst();
    }

    /** Gives a plane frame's member demands at the ultimate rate, each the largest over the bounds. */
    public Optional<MemberForces> members() {
        return atUsualRates().stream().flatMap(each -> each.members().stream()).reduce(MemberForces::envelope);
    }

    /** Gives the motions' fits to the hazard, at every bound and rate. */
    @Internal
    public List<SuiteFit> fits() {
        return analyses.stream()
                .flatMap(each -> each.fits().values().stream())
                .distinct()
                .toList();
    }

    public List<Mishap> mishaps() {
        return analyses.stream().flatMap(each -> each.mishaps().stream()).toList();
    }
}
