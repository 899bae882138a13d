/** Every tuned number of the solver, with its reason. */
@NullMarked
package org.relaylab.allocators.tuning;

import org.jspecify.annotations.NullMarked;
