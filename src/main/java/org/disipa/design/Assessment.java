package org.disipa.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.disipa.demand.Site;
import org.disipa.dynamics.StoreyModel;
import org.disipa.dynamics.StructuralModel;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Check;
import org.disipa.rules.Rule;
import org.disipa.structure.Mode;
import org.disipa.structure.Retrofit;

/**
 * One layout, analysed and held against the rules.
 *
 * @param analyses the first is at the limit states' own rates; others follow for rules with rates of their own
 * @param notApplicable the rules that apply to no storey
 */
public record Assessment(
        Retrofit retrofit, List<Mode> modes, List<Analysis> analyses, List<Check> checks, List<Rule> notApplicable) {
    static Assessment of(Retrofit retrofit, List<Brief> briefs, Optional<Site> site, Workers workers) {
        StructuralModel model = new StoreyModel(retrofit);
        List<Analysis> analyses = new ArrayList<>();
        Map<Rule, Check> checks = new HashMap<>();
        for (Brief brief : briefs) {
            Analysis analysis = Analyst.analyse(retrofit, model, brief, site, workers);
            analyses.add(analysis);
            brief.rules().forEach(rule -> Check.of(rule, analysis.sheet()).ifPresent(check -> checks.put(rule, check)));
        }
        List<Rule> rules = briefs.get(0).criteria().book().rules();
        return new Assessment(
                retrofit,
                model.modes(),
                List.copyOf(analyses),
                rules.stream().filter(checks::containsKey).map(checks::get).toList(),
                rules.stream().filter(rule -> !checks.containsKey(rule)).toList());
    }

    public Analysis analysis() {
        return analyses.get(0);
    }

    /** With nothing checked there is nothing to call a pass. */
    public boolean passed() {
        return !checks.isEmpty() && checks.stream().allMatch(Check::passed);
    }

    public Optional<Check> governing() {
        return checks.stream().max(Comparator.comparingDouble(Check::utilisation));
    }

    /** The round of analyses on which a check was made. */
    Analysis behind(Check check) {
        return analyses.stream()
                .filter(each -> each.sheet().equals(check.sheet()))
                .findFirst()
                .orElseThrow();
    }
}
