/** The command line: a class for each command, which parses, calls the host, and prints. */
@NullMarked
package org.relaylab.cli;

import org.jspecify.annotations.NullMarked;
