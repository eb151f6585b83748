package org.disipa.dynamics;

/**
 * Where the input energy has gone at the end of a history, in J/kg, relative to the ground.
 *
 * @param frame the frame's hysteretic energy: its work less F²/2k
 * @param device the same for the device
 * @param stored kinetic and recoverable strain energy
 */
public record Energy(double input, double frame, double device, double viscous, double stored) {}
