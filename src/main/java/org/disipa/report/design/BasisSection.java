package org.disipa.report.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.disipa.design.Analysis;
import org.disipa.design.Calculation;
import org.disipa.design.Criteria;
import org.disipa.design.Design;
import org.disipa.design.Hardware;
import org.disipa.design.LimitState;
import org.disipa.report.building.Laws;
import org.disipa.report.building.ModelDescription;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.rules.Variable;
import org.disipa.structure.Bound;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** This section states the targets, the rule packs, the assumptions and the engineer's own numbers. */
record BasisSection(Page page, Calculation calculation) {
    private Table packs(Criteria criteria) {
        Table packs = page.table("basis.packs")
                .words("column.pack")
                .wide("column.title")
                .words("column.origin")
                .numbers("column.rules");
        criteria.book()
                .packs()
                .forEach(pack -> packs.row(
                        pack.id(),
                        pack.title(),
                        Message.of(pack.builtIn() ? "basis.built-in" : "basis.own-pack"),
                        criteria.book().rules().stream()
                                .filter(rule -> rule.pack().equals(pack.id()))
                                .count()));
        return packs;
    }

    View view() {
        List<Design> designs = calculation.designs();
        Criteria criteria = designs.get(0).problem().criteria();
        return page.view()
                .with("packs", packs(criteria))
                .with("oscillators", !all(Retrofit::offersViscous))
                .with("targets", targets(criteria))
                .with("units", Message.of("basis.units", page.unit(Dimension.FORCE), page.unit(Dimension.LENGTH)))
                .with("assumptions", calculation.byDirection(this::assumptions))
                .with(
                        "supplied",
                        designs.stream()
                                .flatMap(design -> Stream.of(
                                                supplied(
                                                        design,
                                                        "basis.inputs",
                                                        design.problem()
                                                                .criteria()
                                                                .code()
                                                                .inputs()
                                                                .keySet()),
                                                supplied(
                                                        design,
                                                        "basis.given",
                                                        design.problem().given().keySet()))
                                        .flatMap(Optional::stream))
                                .toList())
                .with(
                        "members",
                        Message.of(
                                all(retrofit -> retrofit.building().hasFrames())
                                        ? "omitted.members.frame"
                                        : "omitted.members"))
                .with(
                        "soil",
                        Optional.of(Message.of("omitted.soil"))
                                .filter(any -> !all(
                                        retrofit -> retrofit.building().soil().isPresent())))
                .with(
                        "torsion",
                        Message.of(
                                all(retrofit -> retrofit.building().plan().isPresent())
                                        ? "omitted.vertical"
                                        : designs.size() > 1 ? "omitted.torsion.both" : "omitted.torsion"))
                .with("degradation", degradation())
                .with(
                        "notChecked",
                        criteria.book().packs().stream()
                                .flatMap(pack -> pack.notChecked().stream()
                                        .map(text -> Message.of("basis.pack-omits", pack.id(), text)))
                                .toList());
    }

    private Message degradation() {
        if (!all(retrofit -> !retrofit.building().hasBackbones())) {
            return Message.of("omitted.backbones");
        }
        return Message.of(all(retrofit -> retrofit.bare().degrades()) ? "omitted.brittle" : "omitted.degradation");
    }

    private boolean all(Predicate<Retrofit> test) {
        return calculation.designs().stream()
                .map(design -> design.assessment().retrofit())
                .allMatch(test);
    }

    private List<Message> assumptions(Design design) {
        Retrofit retrofit = design.assessment().retrofit();
        Building building = retrofit.building();
        ModelDescription model = ModelDescription.of(retrofit, page);
        List<Message> usual = List.of(
                model.damping(),
                Message.of(building.pDelta() ? "basis.p-delta.on" : "basis.p-delta.off"),
                Message.of("basis.capacities"));
        List<Message> laws = Laws.of(retrofit);
        return Stream.of(
                        model.model(),
                        laws,
                        retrofit.offersViscous() ? List.of(Message.of("basis.viscous")) : List.<Message>of(),
                        laws.isEmpty() ? List.<Message>of() : List.of(Message.of("basis.smooth")),
                        Laws.of(design.problem().criteria().failure()),
                        List.of(Message.of(
                                retrofit.hasFlexibleBraces() ? "basis.braces.flexible" : "basis.braces.rigid")),
                        bounds(design.problem().hardware()),
                        building.plan().stream()
                                .map(plan -> Message.of(
                                        "basis.plan.cases",
                                        plan.eccentricity() > 0
                                                ? Message.of("plan.accidental", 100 * plan.eccentricity())
                                                : Message.of("plan.no-accidental")))
                                .toList(),
                        usual)
                .flatMap(List::stream)
                .toList();
    }

    private static List<Message> bounds(Hardware hardware) {
        if (hardware.bounds().size() == 1) {
            return List.of(Message.of("basis.nominal"));
        }
        return LineNotes.of(hardware, line -> {
            List<Bound> bounds = line.bounds();
            return List.of(
                    bounds.size() == 1
                            ? Message.of("basis.nominal")
                            : Message.of(
                                    "basis.bounds",
                                    bounds.get(1).stiffness(),
                                    bounds.get(1).strength(),
                                    bounds.get(2).stiffness(),
                                    bounds.get(2).strength()));
        });
    }

    private Optional<Table> supplied(Design design, String caption, Set<Variable> variables) {
        Analysis analysis = design.assessment().analysis();
        return Optional.of(variables)
                .filter(all -> !all.isEmpty())
                .map(all -> new ValueViews(page, analysis)
                        .fill(
                                page.table(design.named(Message.of(caption))),
                                all.stream().map(analysis.sheet()::get).toList(),
                                OptionalInt.empty()));
    }

    private Table targets(Criteria criteria) {
        Table targets = page.table("basis.targets")
                .wide("column.limit-state")
                .numbers("column.rate")
                .numbers("column.return-period")
                .numbers("column.drift-limit")
                .numbers("column.damping")
                .numbers("column.system-ductility");
        for (LimitState state : LimitState.values()) {
            Criteria.Target target = criteria.target(state);
            targets.row(
                    Message.of("section." + state.key()),
                    target.rate(),
                    1 / target.rate(),
                    target.drift(),
                    target.damping(),
                    state == LimitState.ULTIMATE && !all(Retrofit::offersViscous) ? criteria.ductility() : Page.DASH);
            target.floorAcceleration()
                    .ifPresent(limit -> targets.row(
                            Message.of("basis.acceleration", Message.of("section." + state.key()), limit),
                            target.rate(),
                            1 / target.rate(),
                            Page.DASH,
                            target.damping(),
                            Page.DASH));
            criteria.book().rules().stream()
                    .filter(rule -> LimitState.of(rule) == state && criteria.rate(rule) != target.rate())
                    .forEach(rule -> targets.row(
                            Message.of("basis.own-rate", rule.id()),
                            criteria.rate(rule),
                            1 / criteria.rate(rule),
                            Page.DASH,
                            target.damping(),
                            Page.DASH));
        }
        return targets;
    }
}
