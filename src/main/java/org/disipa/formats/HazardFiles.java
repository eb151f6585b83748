package org.disipa.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.disipa.units.Unit;

/** Recognises a hazard's format by its content, and reads one site from one file or from a file for each period. */
public final class HazardFiles {
    private static final int HEAD = 40;

    private HazardFiles() {}

    /** Of several files, those that are no hazard are passed over, as are spectra beside the curves that they come from. */
    public static HazardData read(List<Source> sources, HazardChoice choice) throws FormatException {
        List<Source> whole = new ArrayList<>();
        SortedMap<SiteRows.Kind, List<Source>> byKind = new TreeMap<>();
        for (Source source : sources) {
            if (isCrisis(source)) {
                whole.add(source);
            } else {
                List<Cells> sheets = Sheets.read(source);
                Optional<SiteRows> rows = siteRows(source, sheets);
                rows.ifPresent(each -> byKind.computeIfAbsent(each.kind(), kind -> new ArrayList<>())
                        .add(source));
                if (rows.isEmpty() && table(sheets, choice).isPresent()) {
                    whole.add(source);
                }
            }
        }
        if (!byKind.isEmpty() && whole.isEmpty()) {
            return sites(byKind.getOrDefault(byKind.firstKey(), List.of()), choice);
        }
        if (whole.size() != 1 || !byKind.isEmpty()) {
            throw whole.isEmpty()
                    ? new FormatException(0, "fault.hazard.unknown")
                    : new FormatException(
                            0,
                            "fault.hazard.several",
                            sources.stream().map(Source::name).limit(10).toList());
        }
        Source source = whole.get(0);
        try {
            return isCrisis(source)
                    ? CrisisFile.parse(source.text(), choice)
                    : table(Sheets.read(source), choice).orElseThrow().read();
        } catch (FormatException wrong) {
            throw wrong.in(source.location());
        }
    }

    private static boolean isCrisis(Source source) {
        return CrisisFile.recognises(Lines.head(source.text(), HEAD));
    }

    private static Optional<SiteRows> siteRows(Source source, List<Cells> sheets) {
        return sheets.stream()
                .flatMap(cells -> SiteRows.of(source.name(), cells).stream())
                .findFirst();
    }

    private static Optional<HazardTable> table(List<Cells> sheets, HazardChoice choice) {
        return sheets.stream()
                .flatMap(cells -> HazardTable.of(cells, choice).stream())
                .findFirst();
    }

    /** The files are read one at a time, to bound the memory. The first settles the site, and the others must have it too. */
    private static HazardData sites(List<Source> sources, HazardChoice choice) throws FormatException {
        Source source = sources.get(0);
        try {
            SiteRows first = siteRows(source, Sheets.read(source)).orElseThrow();
            List<List<String>> sites = first.sites();
            int chosen = choice.choose(sites);
            List<String> names = sites.get(chosen);
            HazardChoice same =
                    new HazardChoice(Optional.of(names.get(names.size() - 1)), choice.unit(), choice.years());
            CurveSet curves = new CurveSet(same.site().orElseThrow(), choice.unit(Unit.parse("g")));
            first.addTo(curves, chosen, choice);
            for (Source next : sources.subList(1, sources.size())) {
                source = next;
                SiteRows rows = siteRows(next, Sheets.read(next)).orElseThrow();
                rows.addTo(curves, same.choose(rows.sites()), choice);
            }
            return curves.finish(first.kind().key(), false);
        } catch (FormatException wrong) {
            throw wrong.in(source.location());
        }
    }
}
