/**
 * The dual problem, eq. (11) of the paper: minimise g(β) over the prices β.
 *
 * <p>Each pool's constraint is normalised to "usage ≤ 1", where <i>usage</i> is the share of the pool's watts that an
 * assignment asks for. The search moves the Lagrange <i>multiplier</i> of that constraint, μ = β·P, in nats. Neither
 * depends on the unit of power, and 1 − usage is a subgradient of g with respect to μ.
 */
@NullMarked
package org.relaylab.allocators.dual;

import org.jspecify.annotations.NullMarked;
