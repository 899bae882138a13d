/** Numbers, shell words and JSON, as relaylab writes them. */
@NullMarked
package org.relaylab.core.text;

import org.jspecify.annotations.NullMarked;
