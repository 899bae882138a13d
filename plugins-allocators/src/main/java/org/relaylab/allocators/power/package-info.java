/** Powers for paths that are already chosen. */
@NullMarked
package org.relaylab.allocators.power;

import org.jspecify.annotations.NullMarked;
