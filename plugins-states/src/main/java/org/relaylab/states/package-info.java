/** What an episode carries from frame to frame, and what is measured of that. */
@NullMarked
package org.relaylab.states;

import org.jspecify.annotations.NullMarked;
