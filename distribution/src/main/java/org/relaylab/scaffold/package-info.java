/** Writes a new plugin project from templates. */
@NullMarked
package org.relaylab.scaffold;

import org.jspecify.annotations.NullMarked;
