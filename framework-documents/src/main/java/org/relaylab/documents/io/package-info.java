/** Writing files safely, and saying in plain words why that failed. */
@NullMarked
package org.relaylab.documents.io;

import org.jspecify.annotations.NullMarked;
