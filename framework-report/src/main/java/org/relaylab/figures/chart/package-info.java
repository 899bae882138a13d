/** What a figure shows, in the data's own units: the one description behind every file format and the report. */
@NullMarked
package org.relaylab.figures.chart;

import org.jspecify.annotations.NullMarked;
