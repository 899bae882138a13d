/** Allocators whose answers are made outside relaylab: by a program in any language, or ahead of the run. */
@NullMarked
package org.relaylab.external;

import org.jspecify.annotations.NullMarked;
