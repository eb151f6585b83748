package org.disipa.structure;

import org.disipa.rules.Equation;
import org.disipa.rules.Variable;
import org.disipa.units.Dimension;

/** The formulas of the devices. Forces are lateral and in N, stiffnesses in N/m, lengths in m and stresses in Pa. */
final class DeviceEquations {
    private static final Variable THICKNESS = symbol("t", "t", Dimension.LENGTH);
    private static final Variable HEIGHT = symbol("h", "h", Dimension.LENGTH);
    private static final Variable WIDTH = symbol("b", "b", Dimension.LENGTH);
    private static final Variable MODULUS = symbol("E", "E", Dimension.STRESS);
    private static final Variable YIELD_STRESS = symbol("fy", "f_y", Dimension.STRESS);
    private static final Variable AREA = symbol("A", "A", Dimension.AREA);
    private static final Variable LENGTH = symbol("L", "L", Dimension.LENGTH);
    private static final Variable COSINE = symbol("cos", "cos θ", Dimension.NONE);
    private static final Variable KF = symbol("KF", "KF", Dimension.NONE);
    private static final Variable OMEGA = symbol("omega", "ω", Dimension.NONE);
    private static final Variable BETA = symbol("beta", "β", Dimension.NONE);
    private static final Variable RY = symbol("Ry", "R_y", Dimension.NONE);
    private static final Variable STIFFNESS = symbol("k", "k", Dimension.STIFFNESS);
    private static final Variable YIELD_FORCE = symbol("Py", "P_y", Dimension.FORCE);
    private static final Variable YIELD = symbol("dy", "d_yd", Dimension.LENGTH);
    private static final Variable HARDENING = symbol("r", "r", Dimension.NONE);
    private static final Variable DUCTILITY = symbol("mu", "μ_d", Dimension.NONE);
    private static final Variable BOUND = symbol("lambda", "λ", Dimension.NONE);
    private static final Variable STROKE = symbol("s", "s_cap", Dimension.LENGTH);
    private static final Variable CAPACITY = symbol("Pcap", "P_cap", Dimension.FORCE);

    /** The stiffness and the force at first yield of one triangular plate (Rivera 2006, 5.1 and 5.2). */
    static final Equation TADAS_STIFFNESS =
            new Equation("stiffness", STIFFNESS, "E*b*t^3/(6*h^3)", MODULUS, WIDTH, THICKNESS, HEIGHT);

    static final Equation TADAS_YIELD_FORCE =
            new Equation("yield-force", YIELD_FORCE, "fy*b*t^2/(6*h)", YIELD_STRESS, WIDTH, THICKNESS, HEIGHT);

    /** By beam theory, an ideal X is two triangles of half the height in series. */
    static final Equation ADAS_STIFFNESS =
            new Equation("stiffness", STIFFNESS, "2*E*b*t^3/(3*h^3)", MODULUS, WIDTH, THICKNESS, HEIGHT);

    static final Equation ADAS_YIELD_FORCE =
            new Equation("yield-force", YIELD_FORCE, "fy*b*t^2/(3*h)", YIELD_STRESS, WIDTH, THICKNESS, HEIGHT);

    /** A rectangular section's plastic moment is 1.5 times its moment at first yield. */
    static final Equation PLATE_CAPACITY_FORCE = new Equation(
            "capacity-force", CAPACITY, "1.5*lambda*Py*(1+r*(mu-1))", BOUND, YIELD_FORCE, HARDENING, DUCTILITY);

    /** The lateral stiffness of a buckling-restrained brace at the angle θ from the horizontal. */
    static final Equation BRACE_STIFFNESS =
            new Equation("stiffness", STIFFNESS, "KF*E*A*cos*cos/L", KF, MODULUS, AREA, COSINE, LENGTH);

    static final Equation BRACE_YIELD_FORCE =
            new Equation("yield-force", YIELD_FORCE, "fy*A*cos", YIELD_STRESS, AREA, COSINE);

    /**
     * The brace is stronger in compression, and its connections must also resist whatever the analysed spring can reach. Ry
     * and a bound's strength describe the same excess, so only the larger counts.
     */
    static final Equation BRACE_CAPACITY_FORCE = new Equation(
            "capacity-force",
            CAPACITY,
            "max(beta*omega,1+r*(mu-1))*max(Ry,lambda)*Py",
            BETA,
            OMEGA,
            HARDENING,
            DUCTILITY,
            RY,
            BOUND,
            YIELD_FORCE);

    /** A friction damper and its brace together reach this ductility when the slip uses up the stroke. */
    static final Equation SLIP_DUCTILITY = new Equation("slip-ductility", DUCTILITY, "1+s/dy", STROKE, YIELD);

    static final Equation FRICTION_CAPACITY_FORCE =
            new Equation("capacity-force", CAPACITY, "lambda*Py", BOUND, YIELD_FORCE);

    /** Any bilinear device delivers this force at its ductility capacity. */
    static final Equation BILINEAR_CAPACITY_FORCE = new Equation(
            "capacity-force", CAPACITY, "lambda*Py*(1+r*(mu-1))", BOUND, YIELD_FORCE, HARDENING, DUCTILITY);

    private static final Variable RATED_FORCE = symbol("F0", "F_0", Dimension.FORCE);
    private static final Variable EXPONENT = symbol("a", "a", Dimension.NONE);
    private static final Variable FORCE_CAPACITY = symbol("Fcap", "F_cap", Dimension.FORCE);

    /** A viscous damper at the angle θ feels cos θ of the lateral velocity, and cos θ of its force is lateral. */
    static final Equation VISCOUS_LATERAL_FORCE = new Equation(
            "lateral-force",
            symbol("V0", "V_0", Dimension.FORCE),
            "F0*cos^(1+a)",
            RATED_FORCE,
            symbol("cos", "(cos θ)", Dimension.NONE),
            EXPONENT);

    static final Equation ALLOWED_STROKE = new Equation(
            "allowed-stroke",
            symbol("sR", "s_R", Dimension.LENGTH),
            "s/fs",
            STROKE,
            symbol("fs", "f_s", Dimension.NONE));

    static final Equation ALLOWED_FORCE = new Equation(
            "allowed-force",
            symbol("FR", "F_R", Dimension.FORCE),
            "Fcap/fF",
            FORCE_CAPACITY,
            symbol("fF", "f_F", Dimension.NONE));

    static final Equation VISCOUS_CAPACITY_FORCE =
            new Equation("capacity-force", CAPACITY, "Fcap*cos", FORCE_CAPACITY, COSINE);

    /** For a triangular plate this comes to fy·h²/(E·t) (Rivera 2006, 5.3). */
    static final Equation YIELD_DISPLACEMENT =
            new Equation("yield-displacement", YIELD, "Py/k", YIELD_FORCE, STIFFNESS);

    private DeviceEquations() {}

    /** Makes the bilinear spring with this stiffness in N/m, yield force in N and post-yield ratio. */
    static Spring spring(double stiffness, double yieldForce, double hardening) {
        return new Spring(
                stiffness, YIELD_DISPLACEMENT.at(yieldForce, stiffness).value(), hardening);
    }

    static Equation.Working yieldDisplacement(Spring spring) {
        return YIELD_DISPLACEMENT.at(spring.yieldForce(), spring.stiffness());
    }

    private static Variable symbol(String name, String symbol, Dimension dimension) {
        return new Variable(name, symbol, dimension, false);
    }
}
