/** Finds plugin JARs, loads each in a class loader of its own, and looks up what they offer by name. */
@NullMarked
package org.relaylab.host.plugins;

import org.jspecify.annotations.NullMarked;
