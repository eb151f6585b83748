package org.disipa.input.project;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.Catalogue;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.MemberKind;
import org.disipa.design.Problem;
import org.disipa.design.SiteInput;
import org.disipa.design.alternatives.Alternatives;
import org.disipa.design.alternatives.Scheme;
import org.disipa.input.Standard;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.rules.Variable;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.structure.ViscousDamper;
import org.disipa.text.Message;
import org.disipa.units.UnitSystem;

/** This class reads what {@code design} and {@code check} need: one problem for each direction. */
@Internal
public record ProblemReader(Field root, Optional<UnitSystem> units, Optional<Standard> imposed) {
    private static final List<String> OF_DIRECTION = List.of("building", "retrofit", "given");

    /** This reads one direction, with what the directions share. */
    private interface DirectionReader<T> {
        T read(Field direction, CriteriaReader criteria, Optional<SiteInput> site);
    }

    /** Gives the sections that hold a building: those under {@code directions}, or else the file itself. */
    private List<Field> directions() {
        if (!root.get("directions").present()) {
            return List.of(root);
        }
        OF_DIRECTION.stream()
                .map(root::get)
                .filter(Field::present)
                .forEach(stray -> stray.fault("fault.directions.stray"));
        List<Field> directions = root.get("directions").items(2);
        Set<String> names = new HashSet<>();
        for (Field direction : directions) {
            direction.get("building").get("plan").stated().ifPresent(plan -> plan.fault("fault.plan.directions"));
            Field name = direction
                    .section("name", "building", "retrofit", "given", "inputs")
                    .get("name");
            name.text()
                    .filter(text -> !names.add(text) || text.length() > 30)
                    .ifPresent(wrong -> name.fault("fault.directions.name"));
        }
        return directions;
    }

    /** Gives the direction that a value names, or the only one. */
    public Optional<Field> direction(Field name) {
        List<Field> directions = directions();
        if (directions.size() <= 1) {
            return directions.stream().findFirst();
        }
        List<String> names = directions.stream()
                .map(direction -> direction.get("name").textOr(""))
                .toList();
        return name.choice(names).map(chosen -> directions.get(names.indexOf(chosen)));
    }

    /** Tells whether any direction has devices whose layout is still to be sized. */
    public boolean lacksLayout() {
        return directions().stream()
                .anyMatch(direction -> schemes()
                        .section(direction)
                        .map(section -> RetrofitReader.lacksLayout(direction, section))
                        .orElse(true));
    }

    public boolean hasAlternatives() {
        return directions().stream().anyMatch(SchemeKeys::areStated);
    }

    /** Reads a direction's retrofit, which is the chosen scheme if it has several. */
    public RetrofitReader retrofit(Field direction) {
        return new RetrofitReader(schemes().required(direction), building(direction), units);
    }

    public List<Problem> problems(boolean sizing) {
        List<Problem> problems =
                read((direction, criteria, site) -> problem(direction, retrofit(direction), criteria, site, sizing));
        requireEnoughMotions(problems);
        return problems;
    }

    /** Reads every scheme, to be sized. */
    public Alternatives alternatives() {
        Alternatives alternatives = schemes().alternatives(read(this::parts));
        requireEnoughMotions(alternatives.problems());
        root.reading().requireSound();
        return alternatives;
    }

    /** Reads one direction's part of each scheme. */
    private List<Scheme.Part> parts(Field direction, CriteriaReader criteria, Optional<SiteInput> site) {
        direction.get("given").stated().ifPresent(given -> given.fault("fault.schemes.given"));
        Building building = building(direction);
        return new SchemeKeys(direction)
                .schemes().stream()
                        .map(scheme -> {
                            RetrofitReader reader = new RetrofitReader(scheme, building, units);
                            Problem problem = problem(direction, reader, criteria, site, true);
                            return new Scheme.Part(
                                    problem,
                                    reader.unitCosts(problem.options().catalogue()),
                                    scheme.get("fixed_cost")
                                            .optionalNumber(Range.NOT_NEGATIVE)
                                            .orElse(0));
                        })
                        .toList();
    }

    /** Reads the layout of each scheme that states one, to find its faults. */
    public void readLayouts() {
        for (Field direction : directions()) {
            new SchemeKeys(direction)
                    .schemes().stream()
                            .filter(scheme -> !RetrofitReader.lacksLayout(direction, scheme)
                                    && !scheme.get("catalogue").present())
                            .forEach(scheme -> new RetrofitReader(scheme, building(direction), units).stated());
        }
    }

    private SchemesReader schemes() {
        return new SchemesReader(directions());
    }

    private Building building(Field direction) {
        return new BuildingReader(units).read(direction.get("building"));
    }

    private <T> List<T> read(DirectionReader<T> reader) {
        CriteriaReader criteria = new CriteriaReader(
                root.get("criteria"),
                units,
                imposed,
                directions().stream().anyMatch(direction -> hasFrame(direction.get("building"))));
        if (imposed.flatMap(Standard::targets).isPresent() && !root.get("site").present()) {
            root.get("site").missing(Message.of("fault.site.for-targets"));
            root.reading().requireSound();
        }
        Optional<SiteInput> site = root.get("site").present() ? SiteReader.ofProject(root) : Optional.empty();
        return directions().stream()
                .map(direction -> reader.read(direction, criteria, site))
                .toList();
    }

    private void requireEnoughMotions(List<Problem> problems) {
        if (root.reading().faultCount() == 0
                && problems.get(0).criteria().confidence().isPresent()
                && problems.get(0)
                        .site()
                        .filter(each -> each.motions().count() < Criteria.LEAST_MOTIONS_FOR_CONFIDENCE)
                        .isPresent()) {
            root.get("criteria")
                    .get("confidence")
                    .fault("fault.criteria.confidence", Criteria.LEAST_MOTIONS_FOR_CONFIDENCE);
        }
    }

    private Problem problem(
            Field direction, RetrofitReader reader, CriteriaReader shared, Optional<SiteInput> site, boolean sizing) {
        boolean named = !direction.equals(root);
        Optional<Catalogue> catalogue = sizing ? reader.catalogue() : Optional.empty();
        Retrofit retrofit = sizing ? reader.unsized(catalogue) : reader.stated();
        Criteria criteria = shared.read(Optional.of(direction.get("inputs")).filter(any -> named));
        requireGravity(retrofit.building(), direction.get("building"));
        Map<Variable, Double> given = new GivenReader(units).read(direction.get("given"), criteria.book());
        requireUsable(given, retrofit, direction.get("given"));
        requireHistories(retrofit, catalogue, criteria);
        Map<Variable, Double> held = sizing ? Problem.heldWhileSizing(given) : given;
        if (held.size() < given.size() && !root.get("site").present()) {
            direction
                    .get("given")
                    .fault(
                            "fault.given.sizing",
                            given.keySet().stream()
                                    .filter(each -> !held.containsKey(each))
                                    .map(Variable::name)
                                    .toList());
        }
        // A given value holds for one layout, so in sizing it does not take the place of a site.
        List<Variable> needs = Problem.needingSite(criteria, sizing ? Map.of() : given);
        if (!root.get("site").present() && !needs.isEmpty()) {
            root.get("site")
                    .missing(Message.of(
                            sizing ? "fault.site.needed-to-size" : "fault.site.needed",
                            needs.stream().map(Variable::name).toList()));
        }
        // Under an imposed pack, a site's analyses take the place of the given values.
        Problem.givenForAnotherRate(criteria, imposed.isPresent() && site.isPresent() ? Map.of() : held)
                .forEach((rule, names) -> direction.get("given").fault("fault.given.other-rate", rule, names));
        return new Problem(
                named ? direction.get("name").textOr("") : "",
                retrofit,
                reader.hardware(retrofit),
                sizing ? reader.options(retrofit, catalogue) : RetrofitReader.noSizing(retrofit),
                criteria,
                given,
                site);
    }

    /** Only the building's histories can check viscous dampers and the floors' acceleration. */
    private void requireHistories(Retrofit retrofit, Optional<Catalogue> catalogue, Criteria criteria) {
        boolean viscous = retrofit.offersViscous()
                || catalogue.stream()
                        .flatMap(each -> each.items().stream())
                        .anyMatch(item -> item.device() instanceof ViscousDamper);
        boolean accelerations = Arrays.stream(LimitState.values())
                .anyMatch(state -> criteria.target(state).floorAcceleration().isPresent());
        if ((viscous || accelerations) && !root.get("site").present()) {
            root.get("site").missing(Message.of("fault.site.for-histories"));
        }
    }

    private static void requireUsable(Map<Variable, Double> given, Retrofit retrofit, Field section) {
        if (retrofit.building().plan().isPresent() && !given.isEmpty()) {
            section.fault("fault.plan.given");
        } else if (retrofit.offersViscous() && !given.isEmpty()) {
            section.fault("fault.given.viscous");
        }
    }

    private static boolean hasFrame(Field building) {

        return building.get("frame").present()
                || LinesReader.items(building).stream()
                        .anyMatch(line -> line.get("frame").present());
    }

    /** Without P-Δ or loads on its beams a frame's columns carry no weight, and a check of their compression would pass too easily. */
    private static void requireGravity(Building building, Field section) {
        if (building.lines().stream()
                .flatMap(line -> line.frame().stream())
                .filter(frame -> !frame.isLoadedIn(building))
                .flatMap(frame -> Stream.of(MemberKind.COMPRESSION, MemberKind.BENDING_COMPRESSION)
                        .flatMap(kind -> kind.capacities(frame).stream()))
                .anyMatch(OptionalDouble::isPresent)) {
            section.get("p_delta").fault("fault.frame.no-gravity");
        }
    }
}
