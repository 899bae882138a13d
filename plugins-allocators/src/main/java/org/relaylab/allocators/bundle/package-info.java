/** The method that minimises a dual function: that of the whole problem, or that of given paths. */
@NullMarked
package org.relaylab.allocators.bundle;

import org.jspecify.annotations.NullMarked;
