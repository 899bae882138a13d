/**
 * Physical quantities, for a plugin's options. An option of one of these types must be written with its unit, such as
 * {@code 10 dBm} or {@code 2 km}, and arrives in the SI unit that the type is named after.
 */
@NullMarked
package org.relaylab.api.units;

import org.jspecify.annotations.NullMarked;
