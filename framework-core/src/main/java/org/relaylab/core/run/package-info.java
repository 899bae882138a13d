/** Runs an experiment: finds the trials that the store lacks, hands them to an engine, and stores what comes back. */
@NullMarked
package org.relaylab.core.run;

import org.jspecify.annotations.NullMarked;
