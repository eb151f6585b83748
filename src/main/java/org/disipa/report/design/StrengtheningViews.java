package org.disipa.report.design;

import java.util.List;
import java.util.Optional;
import org.disipa.design.analysis.FrameMember;
import org.disipa.design.analysis.MemberCheck;
import org.disipa.design.analysis.Strengthening;
import org.disipa.report.DataTable;
import org.disipa.report.Json;
import org.disipa.report.document.Markup;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.text.Figures;
import org.disipa.units.Dimension;
import org.disipa.units.UnitSystem;

/** This class shows the members that need strengthening, in the report, the results and a CSV table. */
record StrengtheningViews(Strengthening strengthening) {
    Table table(Page page, String place) {
        Table table = page.table("strengthening.table")
                .words(place)
                .words("column.member")
                .words("column.quantity")
                .numbers("column.demand")
                .numbers("column.member-capacity")
                .numbers("column.needed-capacity")
                .numbers("column.factor");
        for (Strengthening.Need need : strengthening.needs()) {
            MemberCheck found = need.found();
            Dimension dimension = found.kind().dimension();
            table.row(
                    found.member().place().label(),
                    found.member().title(),
                    page.markup(found.kind().quantity())
                            .then(new Markup("<br/>"))
                            .then(Markup.text(need.check()).styled("id")),
                    page.quantity(found.demand(), dimension),
                    page.quantity(found.capacity().value(), dimension),
                    page.quantity(found.needed(), dimension),
                    Figures.utilisation(found.utilisation()));
        }
        return table;
    }

    List<Json> json() {
        return strengthening.needs().stream()
                .map(need -> {
                    MemberCheck found = need.found();
                    return new Json()
                            .put(Optional.of(found.member().place()))
                            .put("member", found.member().part().key())
                            .put("position", found.member().position() + 1)
                            .put("quantity", found.kind().key())
                            .put("unit", UnitSystem.SI.label(found.kind().dimension()))
                            .put("demand", found.demand())
                            .put("capacity", found.capacity().value())
                            .put("needed", found.needed())
                            .put("factor", found.utilisation())
                            .put("check", need.check());
                })
                .toList();
    }

    DataTable data() {
        return DataTable.of(
                "strengthening",
                "storey,member,line_or_bay,quantity,demand_N_or_rad,capacity_N_or_rad,needed_N_or_rad,factor,check,line",
                strengthening.needs().size(),
                i -> {
                    Strengthening.Need need = strengthening.needs().get(i);
                    MemberCheck found = need.found();
                    FrameMember member = found.member();
                    return List.of(
                            member.place().storey() + 1,
                            member.part().key(),
                            member.position() + 1,
                            found.kind().key(),
                            found.demand(),
                            found.capacity().value(),
                            found.needed(),
                            found.utilisation(),
                            need.check(),
                            member.place().line());
                });
    }
}
