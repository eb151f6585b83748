package org.disipa.design.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import org.disipa.Internal;
import org.disipa.design.Assessment;
import org.disipa.design.LimitState;
import org.disipa.design.Problem;
import org.disipa.design.SiteInput;
import org.disipa.design.analysis.Members;
import org.disipa.structure.Axis;
import org.disipa.structure.Building;
import org.disipa.structure.Device;
import org.disipa.structure.DeviceKind;
import org.disipa.structure.Modes;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.ViscousDamper;
import org.disipa.text.Message;
import org.disipa.units.Place;
import org.disipa.units.Series;

/**
 * A doubt is something that a project states of its building or its site that makes a pass easier than a reader would
 * expect. The limits are Disipa's own, and none of them changes a verdict. A report warns of each, and an audit flags
 * it.
 */
@Internal
public enum Doubt {
    FAINT_HAZARD,
    P_DELTA_IGNORED,
    HIGH_HARDENING,
    STIFF_DEVICES,
    LOST_STIFFNESS,
    DAMPING_PERIODS,
    LOW_ECCENTRICITY,
    SOFT_SOIL,
    HIGH_CAPACITY,
    RIGID_BRACES;

    /** A site whose Sa at the ultimate rate is under this, in g, seldom needs dampers, so its unit may be wrong. */
    private static final double LEAST_SA = 0.05;

    /** P-Δ may take this share of a storey's strength without a warning, when the model leaves it out. */
    private static final double MOST_P_DELTA = 0.1;

    private static final double MOST_HARDENING = 0.1;

    private static final double USUAL_ECCENTRICITY = 0.05;

    /** The soil may lengthen the first period by this factor. */
    private static final double MOST_LENGTHENING = 1.5;

    private static final double MOST_DEVICE_DUCTILITY = 30;

    /** A capacity over the axial rigidity is a strain, and this one is 1000 MPa in steel. */
    private static final double MOST_STRAIN = 0.005;

    /** Gives the warnings, which are none if the doubt does not arise. */
    public Stream<Message> in(Problem problem, Assessment assessment) {
        Retrofit retrofit = assessment.retrofit();
        return switch (this) {
            case FAINT_HAZARD -> faintHazard(problem, assessment.modes().get(0).period()).stream();
            case P_DELTA_IGNORED -> atUltimateDrifts(assessment, Doubt::secondOrder);
            case HIGH_HARDENING ->
                hardening(retrofit, problem.criteria().ultimate().drift()).stream();
            case STIFF_DEVICES -> atUltimateDrifts(assessment, DampingWarnings::ofDevices);
            case LOST_STIFFNESS -> atUltimateDrifts(assessment, DampingWarnings::ofLines);
            case DAMPING_PERIODS -> DampingWarnings.ofPeriods(retrofit).stream();
            case LOW_ECCENTRICITY -> eccentricity(retrofit.building()).stream();
            case SOFT_SOIL -> lengthening(retrofit, assessment.modes().get(0).period()).stream();
            case HIGH_CAPACITY -> Stream.concat(deviceCapacity(retrofit).stream(), memberCapacity(retrofit).stream());
            case RIGID_BRACES -> rigidBraces(retrofit).stream();
        };
    }

    /** Gives the warning of the first direction that has one. */
    private static Stream<Message> atUltimateDrifts(
            Assessment assessment, BiFunction<Retrofit, Series, Optional<Message>> warning) {
        return planes(assessment.retrofit())
                .flatMap(plane -> ultimateDrifts(assessment).flatMap(drifts -> warning.apply(plane, drifts)).stream())
                .limit(1);
    }

    private static Stream<Retrofit> planes(Retrofit retrofit) {
        return retrofit.building().plan().isPresent()
                ? Arrays.stream(Axis.values()).map(retrofit::along)
                : Stream.of(retrofit);
    }

    /** Gives each storey's largest drift demand over the bounds and the rates. It is empty if no histories were run. */
    private static Optional<Series> ultimateDrifts(Assessment assessment) {
        return assessment.analyses().stream()
                .flatMap(each -> each.storeyDrifts(LimitState.ULTIMATE).stream())
                .reduce((one, other) -> Series.generate(one.size(), i -> Math.max(one.get(i), other.get(i))));
    }

    private static Optional<Message> faintHazard(Problem problem, double period) {
        double rate = problem.criteria().ultimate().rate();
        return problem.site()
                .map(SiteInput::hazard)
                .filter(hazard -> hazard.covers(period, rate))
                .map(hazard -> hazard.at(period).intensity(rate))
                .filter(sa -> sa < LEAST_SA)
                .map(sa -> Message.of("warning.faint-hazard", sa));
    }

    private static Optional<Message> secondOrder(Retrofit retrofit, Series drifts) {
        Building building = retrofit.building();
        Series shares = Series.generate(
                building.size(),
                i -> building.loads().get(i)
                        * drifts.get(i)
                        / retrofit.backbone(i)
                                .shear(drifts.get(i) * building.storeys().get(i).height()));
        return Optional.of(shares)
                .filter(any -> !building.pDelta() && shares.max() > MOST_P_DELTA)
                .map(any ->
                        Message.of("warning.p-delta-ignored", shares.indexOfMax() + 1, Math.round(100 * shares.max())));
    }

    private static Optional<Message> hardening(Retrofit retrofit, double drift) {
        double ofBuilding = Series.of(
                        retrofit.building().lines(),
                        line -> line.frame()
                                .map(PlaneFrame::hardening)
                                .orElseGet(() -> Series.generate(
                                                line.springs().size(),
                                                i -> hardening(line.springs().get(i), drift * retrofit.height(i)))
                                        .max()))
                .max();
        double most = retrofit.equipped()
                .mapToDouble(i -> retrofit.unit(i).hardening())
                .reduce(ofBuilding, Math::max);
        return Optional.of(Message.of("warning.high-hardening", most, MOST_HARDENING))
                .filter(any -> most > MOST_HARDENING);
    }

    /** A peak-oriented spring has its hardening in its backbone, as the mean slope from its first point to a displacement in m. */
    private static double hardening(Spring spring, double displacement) {
        return spring.envelope()
                .filter(curve -> displacement > curve.displacements().get(0))
                .map(curve -> (curve.force(displacement) - curve.forces().get(0))
                        / (displacement - curve.displacements().get(0))
                        / curve.stiffness())
                .map(slope -> Precision.round(slope, 3))
                .orElse(spring.hardening());
    }

    private static Optional<Message> eccentricity(Building building) {
        return building.plan()
                .filter(plan -> plan.eccentricity() < USUAL_ECCENTRICITY)
                .map(plan -> Message.of("warning.low-eccentricity", plan.eccentricity(), USUAL_ECCENTRICITY));
    }

    private static Optional<Message> lengthening(Retrofit retrofit, double period) {
        return retrofit.building()
                .soil()
                .map(any -> Modes.firstOrder(retrofit).get(0).period())
                .filter(fixed -> period > MOST_LENGTHENING * fixed)
                .map(fixed -> Message.of("warning.soft-soil", fixed, period));
    }

    /** A friction damper's ductility is only its stroke over its brace's deformation, and may well be large. */
    private static Optional<Message> deviceCapacity(Retrofit retrofit) {
        double most = retrofit.hysteretic()
                .mapToObj(retrofit::device)
                .filter(device -> device.kind() != DeviceKind.FRICTION)
                .mapToDouble(Device::ductilityCapacity)
                .max()
                .orElse(0);
        return Optional.of(Message.of("warning.high-capacity.device", most, MOST_DEVICE_DUCTILITY))
                .filter(any -> most > MOST_DEVICE_DUCTILITY);
    }

    private static Optional<Message> memberCapacity(Retrofit retrofit) {
        List<String> storeys = Members.of(retrofit).frames().stream()
                .flatMap(each -> IntStream.range(0, each.frame().storeys())
                        .filter(i -> strainAtCapacity(each.alone(), each.frame(), i) > MOST_STRAIN)
                        .mapToObj(i -> new Place(each.name(), i).label()))
                .toList();
        return Optional.of(Message.of("warning.high-capacity.member", storeys, 100 * MOST_STRAIN))
                .filter(any -> !storeys.isEmpty());
    }

    /** Gives the largest axial strain at which a storey's columns or braces reach their stated capacities. */
    private static double strainAtCapacity(Retrofit retrofit, PlaneFrame frame, int storey) {
        double height = retrofit.building().storeys().get(storey).height();
        double barRigidity = retrofit.braces().get(storey)
                / frame.bracing()
                        .shape(storey, retrofit.devices().get(storey))
                        .stiffness(1, frame.bracedWidth(), height);
        double columns = Series.of(
                        frame.columns().get(storey),
                        column -> Math.max(
                                        column.capacity().compression().orElse(0),
                                        column.capacity().tension().orElse(0))
                                / (frame.elasticModulus() * column.area()))
                .max();
        return Math.max(
                columns,
                retrofit.count(storey) == 0
                        ? 0
                        : frame.bracing().capacity(storey).orElse(0) / barRigidity);
    }

    private static Optional<Message> rigidBraces(Retrofit retrofit) {
        List<String> storeys = Place.labels(retrofit.equipped()
                .filter(i -> !retrofit.device(i).kind().includesItsBrace()
                        && Double.isInfinite(retrofit.dashpot(i)
                                .map(ViscousDamper.Dashpot::stiffness)
                                .orElse(retrofit.braces().get(i))))
                .mapToObj(retrofit.placement().places()::get)
                .toList());
        return Optional.of(Message.of("warning.rigid-braces", storeys)).filter(any -> !storeys.isEmpty());
    }
}
