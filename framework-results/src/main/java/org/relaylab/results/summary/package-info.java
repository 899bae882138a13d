/** What the stored trials say: means, paired differences, distributions and failures, and their CSV files. */
@NullMarked
package org.relaylab.results.summary;

import org.jspecify.annotations.NullMarked;
