/** One trial: its random streams, the network that is drawn, the problem that is posed, and the referee. */
@NullMarked
package org.relaylab.model.trial;

import org.jspecify.annotations.NullMarked;
