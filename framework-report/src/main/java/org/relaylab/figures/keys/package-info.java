/** Reads an experiment's {@code figures} key, and the files of its overlays. */
@NullMarked
package org.relaylab.figures.keys;

import org.jspecify.annotations.NullMarked;
