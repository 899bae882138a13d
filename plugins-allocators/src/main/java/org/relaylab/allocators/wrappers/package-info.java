/** Allocators that let another one run on a problem with features that it does not understand. */
@NullMarked
package org.relaylab.allocators.wrappers;

import org.jspecify.annotations.NullMarked;
