/** Numbers, shell words and JSON, as relaylab writes them. */
@NullMarked
package org.relaylab.documents.text;

import org.jspecify.annotations.NullMarked;
