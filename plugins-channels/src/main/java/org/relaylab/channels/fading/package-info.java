/** Small-scale fading: how a link's gain varies across its subcarriers. */
@NullMarked
package org.relaylab.channels.fading;

import org.jspecify.annotations.NullMarked;
