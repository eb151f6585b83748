package org.disipa.rules;

/** A value that a pack works out from others. */
public record Definition(Variable variable, String title, Expression formula) {}
