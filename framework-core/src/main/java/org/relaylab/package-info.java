/**
 * Runs relaylab from Java. Start at {@link org.relaylab.Relaylab}.
 *
 * <p>This package, {@code org.relaylab.api} and {@code org.relaylab.testkit} are stable. Every other package is the
 * host's own, and may change in any release.
 */
@NullMarked
package org.relaylab;

import org.jspecify.annotations.NullMarked;
