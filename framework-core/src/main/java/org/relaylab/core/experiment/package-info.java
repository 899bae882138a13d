/** Reads an experiment: applies {@code --set}, unrolls the sweep, and checks every point before anything runs. */
@NullMarked
package org.relaylab.core.experiment;

import org.jspecify.annotations.NullMarked;
