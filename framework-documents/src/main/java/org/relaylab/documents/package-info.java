/** YAML and JSON as a tree that remembers its lines, and the messages that point into it. */
@NullMarked
package org.relaylab.documents;

import org.jspecify.annotations.NullMarked;
