/** A study in one file: how it is packed, checked and unpacked, and how a second run is compared with it. */
@NullMarked
package org.relaylab.results.pack;

import org.jspecify.annotations.NullMarked;
