/** Checks what the user wrote against a plugin's options record, and wires the configured plugins together. */
@NullMarked
package org.relaylab.host.options;

import org.jspecify.annotations.NullMarked;
