package org.disipa.design;

import java.util.Arrays;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.rules.Variable;
import org.disipa.units.Dimension;

/**
 * These are the values that the program gives to rule packs. Each name is also its place in the results and under
 * {@code given}. What follows from these by formula is in rules/uafr-method.yaml.
 */
public enum Named {
    GRAVITY("g", "g", Dimension.ACCELERATION, Source.FIXED),
    PERIOD("T", "T", Dimension.TIME, Source.LAYOUT),
    MOTIONS("site.motions", "n", Dimension.NONE, Source.FIXED),
    P_DELTA("building.p_delta", "δ_PΔ", Dimension.NONE, Source.FIXED),
    HEIGHT("building.height", "H", Dimension.LENGTH, Source.FIXED),
    WEIGHT("building.weight", "W", Dimension.FORCE, Source.FIXED),
    STOREY_HEIGHT("storey.height", "h_i", Dimension.LENGTH, Source.STOREYS),
    STOREY_WEIGHT("storey.weight", "W_i", Dimension.FORCE, Source.STOREYS),
    STOREY_LOAD("storey.load", "P_i", Dimension.FORCE, Source.STOREYS),
    STOREY_STIFFNESS("storey.stiffness", "K_c,i", Dimension.STIFFNESS, Source.STOREYS),
    STOREY_YIELD_SHEAR("storey.yield_shear", "V_yc,i", Dimension.FORCE, Source.STOREYS),
    @Internal
    STOREY_LEAST_SHEAR("storey.least_shear", "V_min,i", Dimension.FORCE, Source.STOREYS),
    STOREY_YIELD_DRIFT("storey.yield_drift", "Δ_yc,i", Dimension.NONE, Source.STOREYS),
    STOREY_DEVICES("storey.devices", "N_i", Dimension.NONE, Source.LAYOUT_STOREYS),
    STOREY_DEVICE_STIFFNESS("storey.device_stiffness", "K_d,i", Dimension.STIFFNESS, Source.LAYOUT_STOREYS),
    STOREY_DEVICE_YIELD_SHEAR("storey.device_yield_shear", "V_yd,i", Dimension.FORCE, Source.LAYOUT_STOREYS),
    DEVICE_YIELD_DISPLACEMENT("device.yield_displacement", "d_yd,i", Dimension.LENGTH, Source.LAYOUT_STOREYS),
    DEVICE_DUCTILITY_CAPACITY("device.ductility_capacity", "μ_d,i", Dimension.NONE, Source.LAYOUT_STOREYS),
    DEVICE_BRACE_DISPLACEMENT("device.brace_displacement", "d_b,i", Dimension.LENGTH, Source.LAYOUT_STOREYS),
    DEVICE_CAPACITY_FORCE("device.capacity_force", "V_cap,i", Dimension.FORCE, Source.LAYOUT_STOREYS),
    DEVICE_STROKE("device.stroke", "s_i", Dimension.LENGTH, Source.SITE_STOREYS),
    DEVICE_CUMULATIVE_DUCTILITY("device.cumulative_ductility", "η_i", Dimension.NONE, Source.SITE_STOREYS),
    @Internal
    DEVICE_CUMULATIVE_CAPACITY("device.cumulative_ductility_capacity", "η_R,i", Dimension.NONE, Source.LAYOUT_STOREYS),
    @Internal
    DEVICE_BRACE_FORCE("device.brace_force", "N_b,cap,i", Dimension.FORCE, Source.LAYOUT_STOREYS),
    @Internal
    BAY_COMPRESSION("storey.bay_compression", "N_c,cap,i", Dimension.FORCE, Source.LAYOUT_STOREYS),
    @Internal
    BAY_COMPRESSION_CAPACITY("storey.bay_compression_capacity", "N_cR,i", Dimension.FORCE, Source.LAYOUT_STOREYS),
    @Internal
    BAY_TENSION("storey.bay_tension", "N_t,cap,i", Dimension.FORCE, Source.LAYOUT_STOREYS),
    @Internal
    BAY_TENSION_CAPACITY("storey.bay_tension_capacity", "N_tR,i", Dimension.FORCE, Source.LAYOUT_STOREYS),
    COLUMN_COMPRESSION("column.compression", "N_c,i", Dimension.FORCE, Source.SITE_STOREYS),
    COLUMN_COMPRESSION_CAPACITY("column.compression_capacity", "N_cR,i", Dimension.FORCE, Source.SITE_STOREYS),
    COLUMN_TENSION("column.tension", "N_t,i", Dimension.FORCE, Source.SITE_STOREYS),
    COLUMN_TENSION_CAPACITY("column.tension_capacity", "N_tR,i", Dimension.FORCE, Source.SITE_STOREYS),
    @Internal
    COLUMN_SHEAR("column.shear", "V_col,i", Dimension.FORCE, Source.SITE_STOREYS),
    @Internal
    COLUMN_SHEAR_CAPACITY("column.shear_capacity", "V_colR,i", Dimension.FORCE, Source.SITE_STOREYS),
    @Internal
    BEAM_SHEAR("beam.shear", "V_b,i", Dimension.FORCE, Source.SITE_STOREYS),
    @Internal
    BEAM_SHEAR_CAPACITY("beam.shear_capacity", "V_bR,i", Dimension.FORCE, Source.SITE_STOREYS),
    @Internal
    BENDING_COMPRESSION("column.bending_compression", "N_M,i", Dimension.FORCE, Source.SITE_STOREYS),
    @Internal
    BENDING_COMPRESSION_CAPACITY("column.bending_compression_capacity", "N_MR,i", Dimension.FORCE, Source.SITE_STOREYS),
    @Internal
    COLUMN_RELIEF("column.relief", "ΔN_i", Dimension.FORCE, Source.SITE_STOREYS),
    @Internal
    COLUMN_RELIEF_CAPACITY("column.relief_capacity", "ΔN_R,i", Dimension.FORCE, Source.SITE_STOREYS),
    HINGE_ROTATION("hinge.rotation", "θ_p,i", Dimension.NONE, Source.SITE_STOREYS),
    HINGE_ROTATION_CAPACITY("hinge.rotation_capacity", "θ_R,i", Dimension.NONE, Source.SITE_STOREYS),
    BRACE_FORCE("brace.force", "N_b,i", Dimension.FORCE, Source.SITE_STOREYS),
    BRACE_CAPACITY("brace.capacity", "N_bR,i", Dimension.FORCE, Source.SITE_STOREYS),
    @Internal
    DEVICE_FORCE("device.force", "F_i", Dimension.FORCE, Source.SITE_STOREYS),
    @Internal
    DEVICE_VELOCITY("device.velocity", "v_i", Dimension.VELOCITY, Source.SITE_STOREYS),
    @Internal
    DEVICE_ENERGY("device.energy", "E_i", Dimension.MOMENT, Source.SITE_STOREYS),
    @Internal
    DEVICE_ALLOWED_STROKE("device.allowed_stroke", "s_R,i", Dimension.LENGTH, Source.LAYOUT_STOREYS),
    @Internal
    DEVICE_ALLOWED_FORCE("device.allowed_force", "F_R,i", Dimension.FORCE, Source.LAYOUT_STOREYS),
    TOTAL("retrofit.total", "N", Dimension.NONE, Source.LAYOUT),
    @Internal
    VISCOUS_TOTAL("retrofit.viscous", "N_v", Dimension.NONE, Source.LAYOUT),
    ALPHA("retrofit.alpha", "α", Dimension.NONE, Source.MODEL),
    GAMMA("retrofit.gamma", "γ", Dimension.NONE, Source.MODEL),

    SERVICE_RATE("service.rate", "ν_s", Dimension.NONE, Source.FIXED),
    SERVICE_DRIFT_LIMIT("service.drift_limit", "Δ_s,tol", Dimension.NONE, Source.FIXED),
    @Internal
    SERVICE_ACCELERATION_LIMIT("service.floor_acceleration_limit", "a_s,tol", Dimension.NONE, Source.FIXED),
    SERVICE_PERIOD("service.period", "T_E", Dimension.TIME, Source.MODEL),
    SERVICE_PARTICIPATION("service.participation", "P_E", Dimension.NONE, Source.MODEL),
    SERVICE_SHAPE_FACTOR("service.shape_factor", "β_1", Dimension.NONE, Source.MODEL),
    @Internal
    SERVICE_FIT("service.fit.least", "f_s", Dimension.NONE, Source.FIT),
    SERVICE_CE("service.ce", "C_e", Dimension.NONE, Source.SITE),
    SERVICE_ROOF("service.direct.roof", "D_s,dir", Dimension.LENGTH, Source.SITE),
    SERVICE_DRIFT("service.direct.drift", "Δ_s,dir", Dimension.NONE, Source.SITE),
    SERVICE_STOREY_DRIFTS("service.direct.storey_drifts", "Δ_s,i", Dimension.NONE, Source.SITE_STOREYS),

    @Internal
    SERVICE_FLOOR_ACCELERATION("service.direct.floor_acceleration", "a_s,floor", Dimension.NONE, Source.SITE),
    ULTIMATE_RATE("ultimate.rate", "ν_u", Dimension.NONE, Source.FIXED),
    ULTIMATE_DRIFT_LIMIT("ultimate.drift_limit", "Δ_u,tol", Dimension.NONE, Source.FIXED),
    ULTIMATE_DUCTILITY_LIMIT("ultimate.ductility_limit", "μ_a", Dimension.NONE, Source.FIXED),
    @Internal
    ULTIMATE_ACCELERATION_LIMIT("ultimate.floor_acceleration_limit", "a_u,tol", Dimension.NONE, Source.FIXED),
    ULTIMATE_MASS("ultimate.mass", "M", Dimension.MASS, Source.LAYOUT),
    ULTIMATE_STIFFNESS("ultimate.stiffness", "K", Dimension.STIFFNESS, Source.LAYOUT),
    ULTIMATE_PERIOD("ultimate.period", "T_EQ", Dimension.TIME, Source.MODEL),
    ULTIMATE_PARTICIPATION("ultimate.participation", "P_EQ", Dimension.NONE, Source.MODEL),
    ULTIMATE_SHAPE_FACTOR("ultimate.shape_factor", "β_2", Dimension.NONE, Source.MODEL),
    ULTIMATE_YIELD_DISPLACEMENT("ultimate.yield_displacement", "D_y", Dimension.LENGTH, Source.MODEL),
    @Internal
    ULTIMATE_FIT("ultimate.fit.least", "f_u", Dimension.NONE, Source.FIT),
    @Internal
    ULTIMATE_GOVERNING_FIT("ultimate.fit.governing", "f_u,gov", Dimension.NONE, Source.FIT),
    @Internal
    ULTIMATE_FIT_COVERAGE("ultimate.fit.coverage", "c_u", Dimension.NONE, Source.FIT),
    ULTIMATE_CY("ultimate.cy", "C_y", Dimension.NONE, Source.SITE),
    ULTIMATE_DUCTILITY("ultimate.ductility", "μ′", Dimension.NONE, Source.SITE),
    ULTIMATE_ROOF("ultimate.direct.roof", "D_u,dir", Dimension.LENGTH, Source.SITE),
    ULTIMATE_DRIFT("ultimate.direct.drift", "Δ_u,dir", Dimension.NONE, Source.SITE),
    ULTIMATE_STOREY_DRIFTS("ultimate.direct.storey_drifts", "Δ_u,i", Dimension.NONE, Source.SITE_STOREYS),
    ULTIMATE_RESIDUAL_DRIFT("ultimate.direct.residual_drift", "Δ_res", Dimension.NONE, Source.SITE),
    ULTIMATE_FLOOR_ACCELERATION("ultimate.direct.floor_acceleration", "a_floor", Dimension.NONE, Source.SITE),
    ULTIMATE_DEVICE_DUCTILITY("ultimate.direct.device_ductility", "μ_dir", Dimension.NONE, Source.SITE);

    /** A value's source says what must be known before the value is. */
    private enum Source {
        FIXED,
        STOREYS,
        LAYOUT,
        LAYOUT_STOREYS,
        MODEL,
        /**
         * The value is the motions' fit to the hazard. Without a site there is none, and a rule on it does not apply.
         */
        FIT,
        SITE,
        SITE_STOREYS
    }

    @SuppressWarnings("ImmutableEnumChecker") // A variable is a record of immutable parts.
    private final Variable variable;

    private final Source source;

    Named(String name, String symbol, Dimension dimension, Source source) {
        this.variable = new Variable(
                name,
                symbol,
                dimension,
                source == Source.STOREYS || source == Source.LAYOUT_STOREYS || source == Source.SITE_STOREYS);
        this.source = source;
    }

    public static Optional<Named> of(Variable variable) {
        return Arrays.stream(values())
                .filter(each -> each.variable.equals(variable))
                .findFirst();
    }

    public Variable variable() {
        return variable;
    }

    public boolean canBeGiven() {
        return source == Source.MODEL || source == Source.SITE;
    }

    @Internal
    public boolean followsLayout() {
        return source != Source.FIXED && source != Source.STOREYS && source != Source.FIT;
    }

    /** Tells whether a value is the motions' fit, which says nothing of the building. */
    @Internal
    public static boolean isFit(Variable variable) {
        return of(variable).filter(each -> each.source == Source.FIT).isPresent();
    }

    /** Tells whether the value is known before any history, so that a pack's spectrum or intensity may use it. */
    public boolean isKnownFirst() {
        return source == Source.FIXED || this == PERIOD;
    }

    public boolean needsSite() {
        return source == Source.SITE || source == Source.SITE_STOREYS;
    }
}
