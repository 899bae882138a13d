/** What readers get from a result folder: the report, the LaTeX table, and the figures' files. */
@NullMarked
package org.relaylab.report;

import org.jspecify.annotations.NullMarked;
