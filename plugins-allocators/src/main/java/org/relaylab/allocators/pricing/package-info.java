/** A problem as the solvers that work with prices see it. */
@NullMarked
package org.relaylab.allocators.pricing;

import org.jspecify.annotations.NullMarked;
