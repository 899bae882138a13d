/** A result folder: what it holds, who may write to it, and how two are joined. */
@NullMarked
package org.relaylab.results.folder;

import org.jspecify.annotations.NullMarked;
