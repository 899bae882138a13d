/** Networks, budgets and allocations in files: JSON, MAT and NPZ. */
@NullMarked
package org.relaylab.model.networks;

import org.jspecify.annotations.NullMarked;
