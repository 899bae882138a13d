/**
 * Everything that a plugin needs. Start at {@link org.relaylab.api.Plugin}.
 *
 * <h2>The network</h2>
 *
 * One source, one destination, K half-duplex relays and N subcarriers. In slot 1 the source sends on subcarrier
 * {@code i}; in slot 2 one relay {@code k} forwards it on subcarrier {@code j = pairing[i]}. That is a <i>path</i>.
 * Indices count from 0, powers are in watts, and a gain is an SNR per watt.
 *
 * <p>A path's rate is in nats: ln(1 + SNR), unless the protocol says otherwise. An allocation's rate, and any bound on
 * it, is in bit/s/Hz: the sum of its paths' nats over 2N·ln 2, since each path takes two slots.
 *
 * <p>A problem may have more than that: several users, limits, another objective, or a source that sends in slot 2. A
 * plugin meets these only as far as it declares them; see {@link org.relaylab.api.Feature}.
 *
 * <h2>Who implements what</h2>
 *
 * <ul>
 *   <li>Plugins implement the subtypes of {@link org.relaylab.api.Component}. These only ever gain default methods.
 *   <li>Only the host implements {@link org.relaylab.api.Problem}, {@link org.relaylab.api.Outcome},
 *       {@link org.relaylab.api.Link}, {@link org.relaylab.api.Draws} and {@link org.relaylab.api.Setup}. These may
 *       gain any method.
 *   <li>Values, such as {@link org.relaylab.api.Network}, are immutable. Their factories copy arrays, and refuse a
 *       wrong length or number with an {@link IllegalArgumentException} that names it. They compare by identity.
 * </ul>
 *
 * <h2>What is stable</h2>
 *
 * A JAR that is built against 1.0 runs on every later 1.x. Nothing here is ever null.
 */
@NullMarked
package org.relaylab.api;

import org.jspecify.annotations.NullMarked;
