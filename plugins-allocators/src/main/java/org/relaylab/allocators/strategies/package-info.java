/** Allocators that work in steps, and the rules for each step. */
@NullMarked
package org.relaylab.allocators.strategies;

import org.jspecify.annotations.NullMarked;
