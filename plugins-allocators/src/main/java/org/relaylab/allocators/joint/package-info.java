/** Allocators that choose pairing, relays and powers together. */
@NullMarked
package org.relaylab.allocators.joint;

import org.jspecify.annotations.NullMarked;
