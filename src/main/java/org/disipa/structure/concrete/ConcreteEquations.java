package org.disipa.structure.concrete;

import org.disipa.rules.Equation;
import org.disipa.rules.Variable;
import org.disipa.units.Dimension;

/**
 * The formulas for the shear strength (Sezen and Moehle; ASCE 41-17, equation 10-3) and the plastic rotation (ASCE
 * 41-17, Table 10-8) of a concrete column. Both are known from secondary accounts. All values are in SI.
 */
final class ConcreteEquations {
    private static final Variable WIDTH = symbol("bw", "b_w", Dimension.LENGTH);
    private static final Variable HEIGHT = symbol("h", "h", Dimension.LENGTH);
    private static final Variable COVER = symbol("c", "c", Dimension.LENGTH);
    private static final Variable D = symbol("d", "d", Dimension.LENGTH);
    private static final Variable LENGTH = symbol("L", "L", Dimension.LENGTH);
    private static final Variable AREA = symbol("Ag", "A_g", Dimension.AREA);
    private static final Variable LEGS = symbol("Av", "A_v", Dimension.AREA);
    private static final Variable SPACING = symbol("s", "s", Dimension.LENGTH);
    private static final Variable FC = symbol("fc", "f′_c", Dimension.STRESS);
    private static final Variable FY = symbol("fy", "f_yt", Dimension.STRESS);
    private static final Variable FT = symbol("ft", "f_t", Dimension.STRESS);
    private static final Variable MEGAPASCAL = symbol("one", "1 MPa", Dimension.STRESS);
    private static final Variable AXIAL = symbol("N", "N", Dimension.FORCE);
    private static final Variable MOMENT = symbol("My", "M_y", Dimension.MOMENT);
    private static final Variable ALPHA = symbol("alpha", "α", Dimension.NONE);
    private static final Variable SPAN = symbol("r", "r", Dimension.NONE);
    private static final Variable STEEL = symbol("Vs", "V_s", Dimension.FORCE);
    private static final Variable CONCRETE = symbol("Vc", "V_c", Dimension.FORCE);
    private static final Variable INTACT = symbol("V0", "V_0", Dimension.FORCE);
    private static final Variable PLASTIC = symbol("tp", "θ_p", Dimension.NONE);
    private static final Variable YIELD = symbol("ty", "θ_y", Dimension.NONE);
    private static final Variable MU = symbol("mu", "μ", Dimension.NONE);
    private static final Variable K = symbol("k", "k", Dimension.NONE);
    private static final Variable N = symbol("n", "n", Dimension.NONE);
    private static final Variable RHO = symbol("rho", "ρ_t", Dimension.NONE);
    private static final Variable V = symbol("v", "v", Dimension.NONE);
    private static final Variable A = symbol("a", "a", Dimension.NONE);
    private static final Variable B = symbol("b", "b", Dimension.NONE);
    private static final Variable SHARE = symbol("p", "p", Dimension.NONE);

    static final Equation DEPTH = new Equation("depth", D, "min(0.8*h,h-c)", HEIGHT, COVER);

    /** Ties count in full up to a spacing of 0.75d, and not at all from d. */
    static final Equation TIE_FACTOR = new Equation("tie-factor", ALPHA, "min(1,max(0,4*(1-s/d)))", SPACING, D);

    static final Equation TIE_SHEAR = new Equation("tie-shear", STEEL, "alpha*Av*fy*d/s", ALPHA, LEGS, FY, D, SPACING);

    /** The source gives this stress as 0.5·√f′c in MPa. */
    static final Equation TENSILE_STRENGTH = new Equation("tensile-strength", FT, "0.5*sqrt(fc*one)", FC, MEGAPASCAL);

    /** This is M/(V·d) for a column in double curvature. */
    static final Equation SPAN_RATIO = new Equation("span-ratio", SPAN, "min(4,max(2,L/(2*d)))", LENGTH, D);

    static final Equation COLUMN_CONCRETE_SHEAR =
            new Equation("concrete-shear", CONCRETE, "ft/r*sqrt(1+N/(ft*Ag))*0.8*Ag", FT, SPAN, AXIAL, AREA);

    /** A beam takes the least that the column's term can be, with no axial force and M/(V·d) = 4. */
    static final Equation BEAM_CONCRETE_SHEAR = new Equation("concrete-shear", CONCRETE, "ft/4*0.8*Ag", FT, AREA);

    static final Equation DUCTILITY = new Equation("ductility", MU, "1+tp/ty", PLASTIC, YIELD);

    /** The factor is 1 up to a ductility of 2, and 0.7 from 6. */
    static final Equation DUCTILITY_FACTOR = new Equation("ductility-factor", K, "min(1,max(0.7,1-0.075*(mu-2)))", MU);

    static final Equation SHEAR =
            new Equation("shear", symbol("VR", "V_R", Dimension.FORCE), "k*(Vs+Vc)", K, STEEL, CONCRETE);

    static final Equation AXIAL_RATIO = new Equation("axial-ratio", N, "N/(Ag*fc)", AXIAL, AREA, FC);
    static final Equation TIE_RATIO = new Equation("tie-ratio", RHO, "Av/(bw*s)", LEGS, WIDTH, SPACING);
    static final Equation SHEAR_RATIO = new Equation("shear-ratio", V, "max(0.2,2*My/(L*V0))", MOMENT, LENGTH, INTACT);

    static final Equation ROTATION_A =
            new Equation("rotation-a", A, "max(0,0.042-0.043*n+0.63*rho-0.023*v)", N, RHO, V);

    static final Equation ROTATION_B =
            new Equation("rotation-b", B, "max(a,0.5/(5+n*fc/(0.8*rho*fy))-0.01)", A, N, FC, RHO, FY);

    static final Equation ROTATION = new Equation("rotation", symbol("tR", "θ_R", Dimension.NONE), "p*b", SHARE, B);

    private ConcreteEquations() {}

    private static Variable symbol(String name, String symbol, Dimension dimension) {
        return new Variable(name, symbol, dimension, false);
    }
}
