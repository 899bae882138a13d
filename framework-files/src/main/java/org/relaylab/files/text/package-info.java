/** Text as people type, paste and save it. What cannot be read is an {@link IllegalArgumentException} with a mend. */
@NullMarked
package org.relaylab.files.text;

import org.jspecify.annotations.NullMarked;
