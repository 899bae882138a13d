/** The bundled allocators, their strategies and their building blocks, by name. */
@NullMarked
package org.relaylab.allocators;

import org.jspecify.annotations.NullMarked;
