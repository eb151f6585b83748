package org.disipa.report.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.disipa.Internal;
import org.disipa.demand.FailureRate;
import org.disipa.design.Achieved;
import org.disipa.design.Analysis;
import org.disipa.design.Assessment;
import org.disipa.design.Calculation;
import org.disipa.design.Catalogue;
import org.disipa.design.Design;
import org.disipa.design.DeviceChoice;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.design.Obstacle;
import org.disipa.design.OrdinateOnHazard;
import org.disipa.design.Sizing;
import org.disipa.design.Trial;
import org.disipa.design.analysis.SheetPlaces;
import org.disipa.report.Json;
import org.disipa.report.building.DeviceSheet;
import org.disipa.report.building.MemberViews;
import org.disipa.report.building.PlaceRows;
import org.disipa.report.plan.CornerViews;
import org.disipa.report.plan.FloorViews;
import org.disipa.report.plan.ModeViews;
import org.disipa.report.reliability.RateViews;
import org.disipa.report.site.FitViews;
import org.disipa.rules.Check;
import org.disipa.rules.Entry;
import org.disipa.rules.Rule;
import org.disipa.rules.Variable;
import org.disipa.structure.Axis;
import org.disipa.structure.Mode;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.text.Words;
import org.disipa.units.Series;
import org.disipa.units.UnitSystem;

/** This class fills the results.json of {@code design} and {@code check}. */
@Internal
public record DesignJson(Design design, Words words) {
    /** One direction's results stand at the top. Named ones go under {@code directions}, with all their checks at the top too. */
    public static Json of(Calculation calculation, Json json, Words words) {
        List<DesignJson> directions = calculation.designs().stream()
                .map(design -> new DesignJson(design, words))
                .toList();
        json.put("verdict", Json.verdict(calculation.passed()));
        calculation
                .site()
                .ifPresent(
                        site -> json.put("motions.count", site.input().motions().count())
                                .put("motions.seed", site.input().motions().seed()));
        new ComparisonData(calculation).fill(json, words);
        if (directions.get(0).name().isEmpty()) {
            return directions.get(0).fill(json);
        }
        return json.put(
                        "checks",
                        directions.stream()
                                .flatMap(each -> each.design().assessment().checks().stream()
                                        .map(check -> each.check(check).put("direction", each.name())))
                                .toList())
                .put(
                        "directions",
                        directions.stream()
                                .map(each -> each.fill(new Json().put("name", each.name())))
                                .toList());
    }

    private String name() {
        return design.problem().direction();
    }

    private Json fill(Json json) {
        Assessment assessment = design.assessment();
        json.put("verdict", Json.verdict(design.passed()))
                .put(
                        "governing",
                        assessment.governing().map(check -> check.rule().id()))
                .put("checks", assessment.checks().stream().map(this::check).toList())
                .put(
                        "not_applicable",
                        assessment.notApplicable().stream().map(Rule::id).toList());
        json.put("ordinates", design.ordinates().stream().map(this::ordinate).toList());
        design.obstacle().ifPresent(obstacle -> json.put("obstacle", obstacle(obstacle, words)));
        new RetrofitJson(assessment.retrofit(), design.schedule()).fill(json);
        sheet(json, assessment.analysis());
        json.put(
                "other_cases",
                assessment.analyses().stream()
                        .skip(1)
                        .map(analysis -> sheet(
                                inPlan(
                                        new Json().put("bound", analysis.bound().key()),
                                        analysis.axis(),
                                        design.corners().number(analysis)),
                                analysis))
                        .toList());
        json.put("periods", periods(assessment.modes())).put("bare.periods", periods(design.bareModes()));
        bare(json);
        assessment.retrofit().building().plan().ifPresent(plan -> json.put("plan", plan(plan)));
        achieved(json);
        MemberViews.of(assessment.retrofit(), assessment.members()).forEach(members -> {
            members.fill(json, "members");
            json.put("unconverged", MemberViews.json(assessment.mishaps()));
        });
        json.put("strengthening", new StrengtheningViews(design.strengthening()).json())
                .put("foundations", new FoundationViews(design.foundations()).json());
        design.sizing()
                .saving()
                .ifPresent(saving -> places().put(json, "search.first_layout", "search.first_lines", saving.first())
                        .put("search.first_total", saving.totalBefore())
                        .put("search.saving", saving.devices())
                        .put("search.proven", saving.proven()));
        design.choice()
                .ifPresent(choice -> json.put("choice.by", choice.catalogue().priced() ? "cost" : "steel")
                        .put("choice.gamma_target", choice.gammaTarget())
                        .put("choice.offered", choice.catalogue().items().size())
                        .put(
                                "choice.options",
                                choice.options().stream()
                                        .map(option -> option(option, choice.catalogue()))
                                        .toList()));
        return json.put(
                        "given",
                        design.problem().given().keySet().stream()
                                .map(Variable::name)
                                .toList())
                .put("iterations", design.trials().stream().map(this::trial).toList());
    }

    /** The values at the top of the results are those of x, and {@code x} and {@code y} here repeat them for each direction. */
    private Json plan(Plan plan) {
        Retrofit retrofit = design.assessment().retrofit();
        Analysis first = design.assessment().analysis();
        Json json = inPlan(new Json(), first.axis(), design.corners().number(first))
                .put("size", Series.of(plan.x(), plan.y()))
                .put("accidental_eccentricity", plan.eccentricity())
                .put("floors", FloorViews.of(retrofit).json());
        design.directions().forEach(direction -> json.put(direction.name(), sheet(new Json(), direction.analysis())));
        return new CornerViews(design).fill(ModeViews.of(retrofit).fill(json));
    }

    private Json inPlan(Json json, Optional<Axis> axis, Optional<Integer> corner) {
        return design.hasPlan() ? json.put("along", axis.map(Axis::key)).put("corner", corner) : json;
    }

    private Json ordinate(OrdinateOnHazard ordinate) {
        return new Json()
                .put("title", ordinate.title().in(words.language()))
                .put("sa", ordinate.sa())
                .put("return_period", ordinate.returnPeriod())
                .put("expected_sa", ordinate.expected().map(OrdinateOnHazard.Expected::sa));
    }

    private void achieved(Json json) {
        for (RateViews.Pair pair : AchievedSection.pairs(design)) {
            Function<FailureRate, Json> rate =
                    each -> RateViews.json(each, pair.target(), pair.drift(), FailureRate.USUAL_LIFE);
            json.put(
                    "reliability." + pair.state().key(),
                    rate.apply(pair.after()).put("bound", pair.bound().key()));
            pair.before()
                    .ifPresent(before ->
                            json.put("bare.reliability." + pair.state().key(), rate.apply(before)));
        }
        Achieved.collapse(design.assessment()).ifPresent(rate -> json.put("reliability.collapse", collapse(rate)));
        AchievedSection.bareCollapse(design).ifPresent(rate -> json.put("bare.reliability.collapse", collapse(rate)));
    }

    private static Json collapse(FailureRate rate) {
        return new Json().put("rate", rate.value()).put("interval", rate.interval());
    }

    static Json obstacle(Obstacle obstacle, Words words) {
        return new Json()
                .put("check", Optional.of(obstacle.rule()).filter(id -> !id.isEmpty()))
                .put(Optional.of(obstacle.place()))
                .put("cause", obstacle.causeKey())
                .put("utilisation", obstacle.utilisation())
                .put("limit", obstacle.limit())
                .put("message", words.say(obstacle.message()));
    }

    private void bare(Json json) {
        for (LimitState state : LimitState.values()) {
            String key = "bare." + state.key();
            design.evidence(state).bare().ifPresent(bare -> {
                json.put(key + ".drift", bare.drift()).put(key + ".storey_drifts", bare.storeyDrifts());
                bare.residualDrift().ifPresent(value -> json.put(key + ".residual_drift", value));
                bare.floorAcceleration().ifPresent(value -> json.put(key + ".floor_acceleration", value));
            });
        }
    }

    private Json check(Check check) {
        Rule rule = check.rule();
        Json json = new Json()
                .put("id", rule.id())
                .put("title", rule.title().in(words.language()))
                .put("source", rule.source().in(words.language()))
                .put("status", rule.status().map(Rule.Status::key))
                .put("pack", rule.pack())
                .put("limit_state", rule.limitState())
                .put("rate", design.assessment().rate(check))
                .put("bound", design.assessment().behind(check).bound().key())
                .put("demand", check.demand())
                .put("limit", check.limit())
                .put("unit", UnitSystem.SI.label(rule.demand().dimension()))
                .put("utilisation", check.utilisation())
                .put(check.place())
                .put("interval", check.demandInterval())
                .put("verdict", Json.verdict(check.passed()));
        return inPlan(json, design.corners().axis(check), design.corners().corner(check));
    }

    /** The method's values go where their names say, and those that a pack adds go under {@code values}. */
    private Json sheet(Json json, Analysis analysis) {
        Json intervals = new Json();
        Json added = new Json();
        for (Entry entry : analysis.sheet().entries()) {
            String name = entry.variable().name();
            if (entry.variable().equals(Named.TOTAL.variable())) {
                json.put(name, design.assessment().retrofit().total());
            } else if (name.startsWith("retrofit.")) {
                // Equation 3.7 has no solution for devices much less ductile than the system.
                json.put(name, Optional.of(entry.value()).filter(value -> value >= 0));
            } else if (LimitState.anyOwns(entry.variable())) {
                json.put(name, numbers(entry));
            } else if (design.assessment()
                    .analysis()
                    .criteria()
                    .book()
                    .meanings()
                    .containsKey(entry.variable())) {
                added.putFlat(name, numbers(entry));
            }
            entry.interval(OptionalInt.empty()).ifPresent(interval -> intervals.putFlat(name, interval));
        }
        analysis.fits().forEach((state, fit) -> FitViews.fill(json, state.key() + ".fit.", fit));
        return json.put("values", added).put("intervals", intervals);
    }

    private Object numbers(Entry entry) {
        return entry.variable().perStorey()
                ? SheetPlaces.of(design.assessment().retrofit()).byStorey(entry.amount())
                : entry.value();
    }

    private static Series periods(List<Mode> modes) {
        return Series.of(modes, Mode::period);
    }

    private Json option(DeviceChoice.Option option, Catalogue catalogue) {
        Sizing sizing = option.sizing();
        Json json = new Json()
                .put("item", catalogue.items().indexOf(option.item()) + 1)
                .put("device", DeviceSheet.describe(option.item().device()))
                .put("gamma", option.gamma());
        return places().put(json, "layout", "lines", sizing.retrofit().placement())
                .put("unit_cost", option.item().cost())
                .put("cost", option.cost())
                .put("searched", sizing.saving().isPresent())
                .put("verdict", Json.verdict(sizing.passed()));
    }

    private PlaceRows places() {
        return new PlaceRows(design.assessment().retrofit());
    }

    private Json trial(Trial trial) {
        Json json = places().put(new Json().put("stage", trial.stage().key()), "layout", "lines", trial.placement())
                .put("total", trial.total());
        for (Design.Direction direction : design.directions()) {
            Trial own = direction.part(trial, design.assessment().retrofit());
            String prefix = design.hasPlan() ? direction.name() + "." : "";
            json.put(prefix + "alpha", own.alpha()).put(prefix + "gamma", own.gamma());
        }
        return json.put("governing", trial.governing().map(Trial.Governing::id))
                .put("utilisation", trial.governing().map(Trial.Governing::utilisation))
                .put(trial.governing().flatMap(Trial.Governing::place))
                .put("verdict", Json.verdict(trial.passed()));
    }
}
