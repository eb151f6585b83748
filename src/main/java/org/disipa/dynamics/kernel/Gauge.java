package org.disipa.dynamics.kernel;

/** The lanes in which one spring's own z is kept, in units of so many m. */
@SuppressWarnings("ArrayRecordComponent") // The array is never compared, and the inner loops read it.
record Gauge(float[] state, int offset, float unit) {}
