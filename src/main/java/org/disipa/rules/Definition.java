package org.disipa.rules;

import org.disipa.text.Text;

/** A value that a pack works out from others. */
public record Definition(Variable variable, Text title, Expression formula) {}
