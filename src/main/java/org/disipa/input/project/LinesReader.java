package org.disipa.input.project;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.structure.Building;
import org.disipa.structure.Line;
import org.disipa.structure.Plan;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Spring;
import org.disipa.text.Figures;
import org.disipa.units.UnitSystem;

/**
 * This class reads {@code building.lines}, or the one line of a building that has no such key.
 *
 * @param floors the building's heights, masses and plan
 */
record LinesReader(Field building, Building floors, Optional<UnitSystem> units) {
    private static final int MOST_LINES = 60;
    private static final int LONGEST_NAME = 20;

    /** Shares and loads may pass their limits by this factor, so that three thirds can be written as decimals. */
    static final double ROUNDING = 1.005;

    /** Gives the keys of a storey, for a building or a line. */
    static List<String> storeyKeys(Field owner) {
        return owner.get("frame").present() ? FrameReader.STOREY_KEYS : SpringReader.KEYS;
    }

    /** Lists the lines of a building that has not been read yet. */
    static List<Field> items(Field building) {
        return building.get("lines").isList() ? building.get("lines").items(MOST_LINES) : List.of();
    }

    Line only(List<Field> storeys) {
        return line(building, "", 1, storeys, 1, Optional.empty());
    }

    List<Line> named() {
        Stream.of("frame", "weight_share")
                .map(building::get)
                .filter(Field::present)
                .forEach(stray -> stray.fault("fault.lines.stray"));
        building.get("hysteresis").optionalSection("law", "hardening", "n", "beta", "degradation");
        int before = building.reading().faultCount();
        List<Field> items = building.get("lines").items(MOST_LINES);
        Set<String> names = new HashSet<>();
        List<Line> heads = items.stream().map(item -> head(item, names)).toList();
        List<Line> lines = IntStream.range(0, items.size())
                .mapToObj(k -> {
                    Line head = heads.get(k);
                    Field item = items.get(k);
                    // The frames of one direction share the weight equally, unless they say otherwise.
                    int frames = IntStream.range(0, items.size())
                            .filter(j -> items.get(j).get("frame").present() && isParallel(heads.get(j), head))
                            .map(j -> heads.get(j).count())
                            .sum();
                    return line(item, head.name(), head.count(), storeys(item), 1.0 / frames, head.position());
                })
                .toList();
        if (building.reading().faultCount() == before) {
            requireShares(lines);
            IntStream.range(0, floors.size()).forEach(storey -> requireHeld(storey, lines));
        }
        return lines.isEmpty() ? floors.lines() : lines;
    }

    /** Reads what names and places a line, and leaves it with no storeys. */
    private Line head(Field item, Set<String> names) {
        item.section("name", "count", "weight_share", "frame", "hysteresis", "storeys", "along", "at");
        Field name = item.get("name");
        Optional<String> text = name.text();
        text.filter(each -> each.isBlank() || each.length() > LONGEST_NAME || each.contains("/") || !names.add(each))
                .ifPresent(wrong -> name.fault("fault.lines.name", LONGEST_NAME));
        if (floors.plan().isEmpty()) {
            Stream.of("along", "at")
                    .map(item::get)
                    .filter(Field::present)
                    .forEach(stray -> stray.fault("fault.lines.needs-plan"));
        }
        return new Line(
                text.filter(each -> !each.isEmpty()).orElse("?"),
                item.get("count").present() ? item.get("count").integer(1, 100) : 1,
                List.of(),
                Optional.empty(),
                floors.plan().map(plan -> new PlanReader(building, units).position(item, plan)));
    }

    private List<Field> storeys(Field line) {
        Field list = line.get("storeys");
        List<Field> items = list.items(BuildingReader.MOST_STOREYS);
        if (!items.isEmpty() && floors.size() > 0 && items.size() != floors.size()) {
            list.fault("fault.lines.storeys", items.size(), floors.size());
        }
        items.stream().filter(item -> !item.isNull()).forEach(item -> item.section(storeyKeys(line)));
        return items.subList(0, Math.min(items.size(), floors.size()));
    }

    private Line line(
            Field owner,
            String name,
            int count,
            List<Field> storeys,
            double usualShare,
            Optional<Plan.Position> position) {
        Field law = owner.get("hysteresis").present() ? owner.get("hysteresis") : building.get("hysteresis");
        Predicate<Field> absent = storey -> !name.isEmpty() && storey.isNull();
        if (!owner.get("frame").present()) {
            owner.get("weight_share").stated().ifPresent(stray -> stray.fault("fault.lines.share-needs-frame"));
            SpringReader reader = new SpringReader(law, owner.get("hysteresis").present(), units);
            return new Line(
                    name,
                    count,
                    IntStream.range(0, floors.size())
                            .mapToObj(i -> i >= storeys.size() || absent.test(storeys.get(i))
                                    ? Spring.NONE
                                    : reader.read(
                                            storeys.get(i),
                                            floors.storeys().get(i).height()))
                            .toList(),
                    Optional.empty(),
                    position);
        }
        List<Field> standing = storeys.stream().takeWhile(absent.negate()).toList();
        if (standing.size() < storeys.size()
                && (standing.isEmpty()
                        || !storeys.stream().skip(standing.size()).allMatch(absent))) {
            storeys.get(standing.size()).fault("fault.lines.frame-gap");
        }
        PlaneFrame frame =
                new FrameReader(owner.get("frame"), units).read(floors, standing, law, share(owner, usualShare));
        return new Line(name, count, Collections.nCopies(floors.size(), Spring.NONE), Optional.of(frame), position);
    }

    /** The key may stand beside {@code frame} or inside it. */
    private double share(Field owner, double usual) {
        Field beside = owner.get("weight_share");
        Field inside = owner.get("frame").get("weight_share");
        if (beside.present() && inside.present()) {
            inside.fault("fault.lines.share-twice");
        }
        Field stated = inside.present() ? inside : beside;
        if (!stated.present()) {
            stated.or(Figures.of(usual));
            return usual;
        }
        return stated.number(Range.between(0.001, 1, ""));
    }

    private void requireShares(List<Line> lines) {
        lines.stream()
                .mapToDouble(line -> lines.stream()
                        .filter(other -> isParallel(line, other))
                        .mapToDouble(other -> other.count()
                                * other.frame()
                                        .map(frame -> frame.gravity().share())
                                        .orElse(0.0))
                        .sum())
                .filter(sum -> sum > ROUNDING)
                .max()
                .ifPresent(sum -> building.get("lines").fault("fault.lines.shares", sum));
    }

    private void requireHeld(int storey, List<Line> lines) {
        List<Line> present = lines.stream()
                .filter(line -> line.frame().isPresent()
                        ? storey < line.reach()
                        : line.springs().get(storey).exists())
                .toList();
        if (present.isEmpty()) {
            building.get("lines").fault("fault.lines.unheld", storey + 1);
        } else if (floors.plan().isPresent()) {
            new PlanReader(building, units)
                    .requireHeld(
                            storey,
                            present.stream()
                                    .flatMap(line -> line.position().stream())
                                    .toList());
        }
    }

    private static boolean isParallel(Line one, Line other) {
        return one.position().map(Plan.Position::along).equals(other.position().map(Plan.Position::along));
    }
}
