/**
 * Everything that a plugin needs. Start at {@link org.relaylab.api.Plugin}.
 *
 * <h2>The network</h2>
 *
 * One source, one destination, K half-duplex relays and N subcarriers. In slot 1 the source sends on subcarrier
 * {@code i}; in slot 2 one relay {@code k} forwards it on subcarrier {@code j = pairing[i]}. That is a <i>path</i>.
 * Indices count from 0, powers are in watts, and a gain is an SNR per watt.
 *
 * <h2>Who implements what</h2>
 *
 * <ul>
 *   <li>Plugins implement the subtypes of {@link org.relaylab.api.Component}. These only ever gain default methods.
 *   <li>Only the host implements {@link org.relaylab.api.Problem}, {@link org.relaylab.api.Outcome},
 *       {@link org.relaylab.api.Link}, {@link org.relaylab.api.Draws} and {@link org.relaylab.api.Setup}. These may
 *       gain any method.
 *   <li>Values, such as {@link org.relaylab.api.Network}, are immutable and check themselves.
 * </ul>
 */
@NullMarked
package org.relaylab.api;

import org.jspecify.annotations.NullMarked;
