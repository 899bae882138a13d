/** Networks, budgets and allocations in files: JSON, MAT and NPZ. */
@NullMarked
package org.relaylab.core.networks;

import org.jspecify.annotations.NullMarked;
