package org.disipa.dynamics.kernel;

/** The lanes in which one spring's own z is kept, in units of so many m. */
record Gauge(float[] state, int offset, float unit) {}
