package org.disipa.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.disipa.design.Assessment;
import org.disipa.design.Design;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.design.Trial;
import org.disipa.rules.Check;
import org.disipa.rules.Entry;
import org.disipa.rules.Rule;
import org.disipa.rules.Sheet;
import org.disipa.rules.Variable;
import org.disipa.structure.Device;
import org.disipa.structure.Mode;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.text.Words;
import org.disipa.units.Series;
import org.disipa.units.UnitSystem;

/** The results.json of {@code design} and {@code check}. */
record DesignJson(Design design, Words words) {
    Json fill(Json json) {
        Assessment assessment = design.assessment();
        json.put("verdict", verdict(design.passed()))
                .put(
                        "governing",
                        assessment.governing().map(check -> check.rule().id()))
                .put("checks", assessment.checks().stream().map(this::check).toList())
                .put(
                        "not_applicable",
                        assessment.notApplicable().stream().map(Rule::id).toList());
        design.obstacle()
                .ifPresent(obstacle -> json.put(
                        "obstacle",
                        new Json()
                                .put("check", obstacle.check().rule().id())
                                .put("storey", obstacle.storey() + 1)
                                .put("cause", obstacle.causeKey())
                                .put("message", words.say(obstacle.message()))));
        retrofit(json, assessment.retrofit());
        sheet(json, assessment.analysis().sheet());
        if (assessment.analyses().size() > 1) {
            json.put(
                    "other_rates",
                    assessment.analyses().stream()
                            .skip(1)
                            .map(analysis -> sheet(new Json(), analysis.sheet()))
                            .toList());
        }
        json.put("periods", periods(assessment.modes())).put("bare.periods", periods(design.bareModes()));
        for (LimitState state : LimitState.values()) {
            design.evidence(state)
                    .bareDrifts()
                    .ifPresent(drifts -> json.put("bare." + state.key() + ".storey_drifts", drifts));
        }
        design.site()
                .ifPresent(
                        site -> json.put("motions.count", site.input().motions().count())
                                .put("motions.seed", site.input().motions().seed()));
        return json.put(
                        "given",
                        design.problem().given().keySet().stream()
                                .map(Variable::name)
                                .toList())
                .put(
                        "iterations",
                        design.trials().stream().map(DesignJson::trial).toList());
    }

    static String verdict(boolean passed) {
        return passed ? "pass" : "fail";
    }

    private Json check(Check check) {
        Rule rule = check.rule();
        return new Json()
                .put("id", rule.id())
                .put("title", rule.title())
                .put("source", rule.source())
                .put("pack", rule.pack())
                .put("limit_state", rule.limitState())
                .put("rate", design.problem().criteria().rate(rule))
                .put("demand", check.demand())
                .put("limit", check.limit())
                .put("unit", UnitSystem.SI.label(rule.demand().dimension()))
                .put("utilisation", check.utilisation())
                .put("storey", Json.storey(check.storey()))
                .put("interval", check.demandInterval())
                .put("verdict", verdict(check.passed()));
    }

    /** {@code device} is the one kind that the project has, if it has just one; {@code devices} goes by storey. */
    private static void retrofit(Json json, Retrofit retrofit) {
        List<Device> kinds = retrofit.kinds();
        json.put("retrofit.layout", retrofit.layout())
                .put("retrofit.gamma_target", Optional.empty())
                .put(
                        "retrofit.device",
                        kinds.stream()
                                .findFirst()
                                .filter(any -> kinds.size() == 1)
                                .map(DesignJson::device))
                .put(
                        "retrofit.devices",
                        retrofit.devices().stream()
                                .map(each -> each.map(DesignJson::device))
                                .toList());
    }

    private static Json device(Device device) {
        Spring spring = device.spring();
        return new Json()
                .put("stiffness", spring.stiffness())
                .put("yield_force", spring.yieldForce())
                .put("yield_displacement", spring.yieldDisplacement());
    }

    /** The method's values go where their names say; those that a pack adds go under {@code values}. */
    private Json sheet(Json json, Sheet sheet) {
        Json intervals = new Json();
        Json added = new Json();
        for (Entry entry : sheet.entries()) {
            String name = entry.variable().name();
            if (entry.variable().equals(Named.TOTAL.variable())) {
                json.put(name, design.assessment().retrofit().total());
            } else if (name.startsWith("retrofit.")
                    || Arrays.stream(LimitState.values()).anyMatch(state -> state.owns(entry.variable()))) {
                json.put(name, numbers(entry));
            } else if (entry.origin() == Entry.Origin.FORMULA) {
                added.putFlat(name, numbers(entry));
            }
            entry.interval().ifPresent(interval -> intervals.putFlat(name, interval));
        }
        return json.put("values", added).put("intervals", intervals);
    }

    private Object numbers(Entry entry) {
        return entry.variable().perStorey()
                ? Series.generate(design.assessment().retrofit().building().size(), entry.amount()::at)
                : entry.value();
    }

    private static Series periods(List<Mode> modes) {
        return Series.of(modes, Mode::period);
    }

    private static Json trial(Trial trial) {
        return new Json()
                .put("layout", trial.layout())
                .put("total", trial.total())
                .put("alpha", trial.alpha())
                .put("gamma", trial.gamma())
                .put("governing", trial.governing().map(Trial.Governing::id))
                .put("utilisation", trial.governing().map(Trial.Governing::utilisation))
                .put("storey", trial.governing().flatMap(each -> Json.storey(each.storey())))
                .put("verdict", verdict(trial.passed()));
    }
}
