package org.disipa.design;

import java.util.Locale;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.demand.SuiteFit;
import org.disipa.design.analysis.HistorySet;
import org.disipa.rules.Rule;
import org.disipa.rules.Variable;
import org.disipa.text.Message;

/** The method has two limit states. Each names its own period, ordinate and demands. */
public enum LimitState {
    SERVICE(
            Named.SERVICE_PERIOD,
            Named.SERVICE_CE,
            Named.SERVICE_ROOF,
            Named.SERVICE_DRIFT,
            Named.SERVICE_STOREY_DRIFTS),
    ULTIMATE(
            Named.ULTIMATE_PERIOD,
            Named.ULTIMATE_CY,
            Named.ULTIMATE_ROOF,
            Named.ULTIMATE_DRIFT,
            Named.ULTIMATE_STOREY_DRIFTS);

    private final Named period;
    private final Named ordinate;
    private final Named roof;
    private final Named drift;
    private final Named storeyDrifts;

    LimitState(Named period, Named ordinate, Named roof, Named drift, Named storeyDrifts) {
        this.period = period;
        this.ordinate = ordinate;
        this.roof = roof;
        this.drift = drift;
        this.storeyDrifts = storeyDrifts;
    }

    public static LimitState of(Rule rule) {
        return valueOf(rule.limitState().toUpperCase(Locale.ROOT));
    }

    /** Gives the limit state at whose rate a demand is taken. It is empty for any other value. */
    public static Optional<LimitState> atWhoseRate(Variable variable) {
        if (variable.name().startsWith(HistorySet.SERVICE.prefix())) {
            return Optional.of(SERVICE);
        }
        return Named.of(variable).filter(Named::needsSite).map(any -> SERVICE.owns(variable) ? SERVICE : ULTIMATE);
    }

    public static boolean anyOwns(Variable variable) {
        return SERVICE.owns(variable) || ULTIMATE.owns(variable);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message title() {
        return Message.of("state." + key());
    }

    public boolean owns(Variable variable) {
        return variable.name().startsWith(key() + ".");
    }

    /** Names the period of the equivalent oscillator. */
    public Named period() {
        return period;
    }

    /** Names the oscillator's ordinate on the UAFR spectrum, which is Ce or Cy. */
    public Named ordinate() {
        return ordinate;
    }

    /** Names the least fit of the motions to the hazard. */
    @Internal
    public Named fit() {
        return this == SERVICE ? Named.SERVICE_FIT : Named.ULTIMATE_FIT;
    }

    /** Gives the periods over which the fit is judged. */
    @Internal
    public SuiteFit.Span span() {
        return this == SERVICE ? SuiteFit.Span.ELASTIC : SuiteFit.Span.YIELDING;
    }

    @Internal
    public Named driftLimit() {
        return this == SERVICE ? Named.SERVICE_DRIFT_LIMIT : Named.ULTIMATE_DRIFT_LIMIT;
    }

    @Internal
    public Named floorAcceleration() {
        return this == SERVICE ? Named.SERVICE_FLOOR_ACCELERATION : Named.ULTIMATE_FLOOR_ACCELERATION;
    }

    @Internal
    public Named accelerationLimit() {
        return this == SERVICE ? Named.SERVICE_ACCELERATION_LIMIT : Named.ULTIMATE_ACCELERATION_LIMIT;
    }

    public Named roof() {
        return roof;
    }

    public Named drift() {
        return drift;
    }

    @Internal
    public Named storeyDrifts() {
        return storeyDrifts;
    }
}
