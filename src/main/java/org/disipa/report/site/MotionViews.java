package org.disipa.report.site;

import java.util.List;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.demand.MotionStatistics;
import org.disipa.design.MotionStudy;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.report.DataTable;
import org.disipa.report.Export;
import org.disipa.report.Json;
import org.disipa.report.Output;
import org.disipa.report.data.ModelFile;
import org.disipa.report.document.Page;
import org.disipa.report.document.StudyViews;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.report.figure.Drawing;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** This class makes the outputs of {@code motions}. */
@Internal
public record MotionViews(MotionStudy study, List<Export> exports) implements StudyViews {
    private static final int MOST_DRAWN = 3;

    @Override
    public Json fill(Json json) {
        MotionStatistics asked = study.asked();
        study.hazardFit().ifPresent(fit -> json.put("hazard_fit", FitViews.json(fit)));
        asked.component().ifPresent(component -> json.put("component", component.key()));
        return new ModelViews(study)
                .fill(json.put("count", study.suite().size())
                        .put("seed", study.suite().seed())
                        .put("median_pga", asked.medianPga())
                        .put("mean_arias", asked.meanArias())
                        .put("periods", asked.periods())
                        .put("median_sa", asked.sa(0.5)));
    }

    @Override
    public View view(Page page) {
        SiteSection site = new SiteSection(page);
        MotionStatistics asked = study.asked();
        Table table = page.table("motions.table")
                .numbers("column.period")
                .numbers("column.sa-low")
                .numbers("column.sa-median")
                .numbers("column.sa-high");
        List<Series> quantiles = List.of(asked.sa(0.16), asked.sa(0.5), asked.sa(0.84));
        for (int i = 0; i < asked.periods().size(); i++) {
            table.row(
                    asked.periods().get(i),
                    quantiles.get(0).get(i),
                    quantiles.get(1).get(i),
                    quantiles.get(2).get(i));
        }
        return page.view()
                .with("site", site.motions(study.source(), asked, study.filtered()))
                .figures(Stream.concat(
                                Stream.of(site.spectra(
                                        study.plotted(), study.filtered().isPresent())),
                                study.suite().groundMotions().stream()
                                        .limit(MOST_DRAWN)
                                        .flatMap(motion -> ground(page, motion, 1).stream()))
                        .toList())
                .with(
                        "drawn",
                        Message.of(
                                "motions.drawn",
                                Math.min(MOST_DRAWN, study.suite().size())))
                .with("table", table)
                .with(
                        "parts",
                        Stream.concat(
                                        new FitViews(
                                                        page,
                                                        study.hazardFit().stream()
                                                                .toList())
                                                .part().stream(),
                                        new ModelViews(study).parts(page).stream())
                                .toList());
    }

    /** Draws each component that moves. */
    public static List<View> ground(Page page, GroundMotion motion, double scale) {
        return Component.allOf(List.of(motion)).stream()
                .filter(each -> each.motion().pga() > 0)
                .map(each -> each.axis()
                        .map(axis -> along(page, axis, each.motion(), scale))
                        .orElseGet(() -> ground(page, each.motion(), scale)))
                .toList();
    }

    public static View ground(Page page, Accelerogram motion, double scale) {
        return page.figure(chart(page, motion, scale), "figure.ground", motion.name(), scale);
    }

    /** A component that has its own scale bears it in its name, so a common one of 1 is left unsaid. */
    private static View along(Page page, String axis, Accelerogram motion, double scale) {
        Chart chart = chart(page, motion, scale);
        return scale == 1
                ? page.figure(chart, "figure.ground.as-it-is", motion.name(), axis)
                : page.figure(chart, "figure.ground.along", motion.name(), scale, axis);
    }

    private static Chart chart(Page page, Accelerogram motion, double scale) {
        return page.chart(Chart.Axis.linear("axis.time"), Chart.Axis.linear("axis.acceleration"))
                .sized(Drawing.FULL_WIDTH, 120)
                .line(new Curve(motion.times(), motion.acceleration().times(scale / Unit.G)), Chart.Pen.THIN);
    }

    @Override
    public Stream<Output> tables() {
        MotionStatistics asked = study.asked();
        List<Component> components = Component.allOf(study.suite().groundMotions());
        Stream<Output> tables = Stream.of(
                DataTable.of(
                                "motions",
                                "motion,name,points,dt_s,pga_m_per_s2,arias_m_per_s"
                                        + (study.suite().isPaired() ? ",component" : ""),
                                components.size(),
                                i -> row(components.get(i)))
                        .csv(),
                DataTable.ofColumns(
                                "motions-spectra",
                                "period_s,sa_16_g,sa_median_g,sa_84_g",
                                asked.periods(),
                                asked.sa(0.16),
                                asked.sa(0.5),
                                asked.sa(0.84))
                        .csv());
        Stream<Output> exported = exports.stream()
                .flatMap(form -> components.stream().map(each -> form.of(each.fileName(), each.motion())));
        return Stream.of(
                        tables,
                        study.fit().stream().map(fit -> ModelFile.of(fit.fit().model())),
                        exported)
                .flatMap(files -> files);
    }

    private static List<Object> row(Component each) {
        Accelerogram motion = each.motion();
        return Stream.<Object>concat(
                        Stream.of(
                                each.number(),
                                motion.name(),
                                motion.points(),
                                motion.dt(),
                                motion.pga(),
                                motion.arias()),
                        each.axis().stream())
                .toList();
    }

    @Override
    public List<Message> summary(Page page) {
        return Stream.of(
                        Stream.of(SiteSection.summary(study.asked(), study.filtered())),
                        SiteSection.pairs(study.asked()).stream(),
                        study.hazardFit().stream()
                                .map(fit -> Message.of(
                                        "summary.hazard-fit",
                                        Figures.of(fit.governing(), 3),
                                        Figures.of(fit.governingPeriod(), 3))),
                        new ModelViews(study).summary().stream())
                .flatMap(messages -> messages)
                .toList();
    }

    @Override
    public List<Message> warnings() {
        return Stream.concat(study.warnings().stream(), study.fit().stream().flatMap(fit -> fit.warnings().stream()))
                .toList();
    }
}
