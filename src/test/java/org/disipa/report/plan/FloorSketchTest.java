package org.disipa.report.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.disipa.report.figure.SketchCanvas;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Place;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;

class FloorSketchTest {
    private static List<String> groups(int storeys, IntUnaryOperator devices) {
        Retrofit bare = Retrofit.of(new Building(
                IntStream.range(0, storeys)
                        .mapToObj(i -> new Storey(3, 1e5, new Spring(1e8, 1e6, 0.03)))
                        .toList(),
                false,
                List.of(1, 2)));
        return FloorGroups.of(bare.with(bare.placement().withCounts(devices))).stream()
                .map(FloorGroups::label)
                .toList();
    }

    @Test
    void storeysWithTheSameDevicesShareADrawing() {
        assertThat(groups(7, i -> List.of(4, 2, 4, 4, 4, 0, 0).get(i))).containsExactly("1, 3–5", "2", "6–7");
    }

    @Test
    void aTallBuildingsStoreysNeedOnlyHaveDevicesOnTheSameLines() {
        assertThat(groups(60, i -> Math.max(0, 40 - i))).containsExactly("1–40", "41–60");
    }

    @Test
    void aLinesNeighbouringStoreysAreNamedAsARange() {
        assertThat(Place.labels(List.of(
                        new Place("A", 0), new Place("A", 1), new Place("A", 3), new Place("B", 4), new Place("B", 5))))
                .containsExactly("A/1–2", "A/4", "B/5–6");
        assertThat(Place.labels(List.of(Place.inStorey(0), Place.inStorey(1)))).containsExactly("1", "2");
    }

    @Test
    void namesThatWouldOverlapMoveApartAndStayInside() {
        assertThat(LineNames.spread(Series.of(0, 0, 50, 100, 100), 8, 100)).isEqualTo(Series.of(0, 8, 50, 92, 100));
    }

    @Test
    void aLongNameKeepsBothItsEnds() {
        String fitted = SketchCanvas.fitted("North party wall 12", 40, 7);
        assertThat(fitted).startsWith("Nor").endsWith("12").contains("…");
        assertThat(SketchCanvas.width(fitted, 7)).isLessThanOrEqualTo(40);
        assertThat(SketchCanvas.fitted("B", 40, 7)).isEqualTo("B");
    }
}
