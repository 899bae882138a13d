/** The objectives and the limits. R is a user's rate in bit/s/Hz, and W the total power in watts. */
@NullMarked
package org.relaylab.objectives;

import org.jspecify.annotations.NullMarked;
