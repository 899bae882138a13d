/** How a trial's fading changes from frame to frame, with channel plugins as they are. */
@NullMarked
package org.relaylab.core.fading;

import org.jspecify.annotations.NullMarked;
