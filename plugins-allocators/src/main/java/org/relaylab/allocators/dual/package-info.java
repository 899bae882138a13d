/**
 * The dual of the whole problem, and the search for its minimum.
 *
 * <p>The search moves each pool's <i>worth</i>, its price times its watts, in nats. A pool's <i>load</i> is the share
 * of its watts that an assignment asks for. Neither depends on the units of power, and 1 − load is the dual's slope.
 */
@NullMarked
package org.relaylab.allocators.dual;

import org.jspecify.annotations.NullMarked;
