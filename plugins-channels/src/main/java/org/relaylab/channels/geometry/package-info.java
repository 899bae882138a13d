/** Where the source, the destination and the relays stand. */
@NullMarked
package org.relaylab.channels.geometry;

import org.jspecify.annotations.NullMarked;
