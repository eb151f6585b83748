package org.disipa.report.design;

import java.util.List;
import java.util.Optional;
import org.disipa.design.analysis.Foundation;
import org.disipa.report.DataTable;
import org.disipa.report.Json;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** This class shows what the retrofit adds at the foundations, in the report, the results and a CSV table. */
record FoundationViews(List<Foundation> bases) {
    Optional<View> view(Page page) {
        Table table = page.table("foundations.table")
                .wide("column.base")
                .quantities("column.vertical", Dimension.FORCE)
                .quantities("column.horizontal", Dimension.FORCE);
        bases.forEach(base -> table.row(
                base.column()
                        .map(column -> Message.of("part.column", column + 1))
                        .orElse(Message.of("foundations.either"))
                        .onLine(base.line()),
                page.in(base.vertical(), Dimension.FORCE),
                page.in(base.horizontal(), Dimension.FORCE)));
        return Optional.of(page.view().with("table", table)).filter(any -> !bases.isEmpty());
    }

    List<Json> json() {
        return bases.stream()
                .map(base -> new Json()
                        .put("line", Optional.of(base.line()).filter(name -> !name.isEmpty()))
                        .put("column", number(base))
                        .put("vertical", base.vertical())
                        .put("horizontal", base.horizontal()))
                .toList();
    }

    DataTable data() {
        return DataTable.of("foundations", "column,vertical_N,horizontal_N,line", bases.size(), i -> {
            Foundation base = bases.get(i);
            return List.of(number(base), base.vertical(), base.horizontal(), base.line());
        });
    }

    private static Optional<Integer> number(Foundation base) {
        return base.column().map(column -> column + 1);
    }
}
