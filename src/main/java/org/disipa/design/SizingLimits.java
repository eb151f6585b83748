package org.disipa.design;

/** Where sizing stops. */
public record SizingLimits(int maxPerStorey, int maxTrials) {}
