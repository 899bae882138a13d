/** Times the pieces of {@code joint} with JMH. */
@NullMarked
package org.relaylab.benchmarks;

import org.jspecify.annotations.NullMarked;
