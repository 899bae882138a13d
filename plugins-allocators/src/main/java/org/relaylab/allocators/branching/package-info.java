/**
 * The optimum with a proof, by branch and bound on the Lagrangian dual.
 *
 * <p>The dual's minimum is a blend of assignments that share the time, in which a relay may hold 3.4 paths. A node is
 * split so that neither side allows that blend: first by such counts, and only when all are whole, by what one
 * subcarrier does. A node whose dual cannot beat the best allocation by the tolerance is closed.
 */
@NullMarked
package org.relaylab.allocators.branching;

import org.jspecify.annotations.NullMarked;
