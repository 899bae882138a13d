/** What an experiment compares, as plain labels and numbers: all that tables and figures need, with no plugin. */
@NullMarked
package org.relaylab.results.study;

import org.jspecify.annotations.NullMarked;
