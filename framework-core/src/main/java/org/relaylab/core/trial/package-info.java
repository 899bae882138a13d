/** One trial: the steps in which plugins run, the kinds of trial that are made of them, and what comes of it. */
@NullMarked
package org.relaylab.core.trial;

import org.jspecify.annotations.NullMarked;
