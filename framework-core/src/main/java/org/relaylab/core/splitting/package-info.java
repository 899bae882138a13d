/** Multilevel splitting, which estimates an outage too rare for plain trials. It knows no channel and no allocator. */
@NullMarked
package org.relaylab.core.splitting;

import org.jspecify.annotations.NullMarked;
