/** What is measured of each trial. */
@NullMarked
package org.relaylab.metrics;

import org.jspecify.annotations.NullMarked;
