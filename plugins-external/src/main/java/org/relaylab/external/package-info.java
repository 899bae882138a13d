/** An allocator that is a program in any language, with a line of JSON each way for each network. */
@NullMarked
package org.relaylab.external;

import org.jspecify.annotations.NullMarked;
