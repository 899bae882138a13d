/** Allocation with imperfect knowledge of the channel. */
@NullMarked
package org.relaylab.allocators.estimation;

import org.jspecify.annotations.NullMarked;
