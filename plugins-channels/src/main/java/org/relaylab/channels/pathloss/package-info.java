/** Large-scale loss. It uses {@link java.lang.StrictMath}, so that every machine of a cluster draws the same digits. */
@NullMarked
package org.relaylab.channels.pathloss;

import org.jspecify.annotations.NullMarked;
