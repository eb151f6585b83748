package org.disipa.reliability;

/** A tolerable drift, the annual rate at which it may be reached, and the damping of its analyses. */
public record Limit(double rate, double drift, double damping) {}
