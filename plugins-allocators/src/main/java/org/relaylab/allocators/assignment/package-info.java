/** The maximum-weight assignment. */
@NullMarked
package org.relaylab.allocators.assignment;

import org.jspecify.annotations.NullMarked;
