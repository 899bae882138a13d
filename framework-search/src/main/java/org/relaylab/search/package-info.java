/**
 * A path's response to prices, from its protocol's rate alone. A search finds a profit that is at most the true one, which is
 * enough to choose prices, paths and powers. Only {@link org.relaylab.search.ProfitProof} bounds it from above.
 */
@NullMarked
package org.relaylab.search;

import org.jspecify.annotations.NullMarked;
