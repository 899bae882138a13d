/** Allocators for episodes. Each hands another allocator the present frame, changed by what it knows of the past. */
@NullMarked
package org.relaylab.allocators.scheduling;

import org.jspecify.annotations.NullMarked;
