/** Means and their 95% intervals, from values that stream past once. */
@NullMarked
package org.relaylab.results.statistics;

import org.jspecify.annotations.NullMarked;
