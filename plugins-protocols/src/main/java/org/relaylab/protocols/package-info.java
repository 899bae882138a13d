/**
 * The relaying protocols, and how their paths respond to prices.
 *
 * <p>A path has the gains a1 (source to relay), a2 (relay to destination) and a3 (direct). At powers p1 and p2 its
 * links have the SNRs u = a1·p1, v = a2·p2 and w = a3·p1. Each gain divided by the price of whoever sends is b1, b2 or
 * b3: the SNR that the power bought for one nat gives.
 *
 * <p>Prices are in nats per watt, so what a path <i>spends</i> on power is in nats too. Its <i>profit</i> is
 * ln(1 + SNR) less that, eq. (13) of the paper. The <i>cost</i> of a unit of SNR is 1/G, where G is the path's
 * equivalent gain, and its <i>root cost</i> is 1/√G.
 */
@NullMarked
package org.relaylab.protocols;

import org.jspecify.annotations.NullMarked;
