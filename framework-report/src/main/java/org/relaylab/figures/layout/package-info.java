/** Where everything stands on a figure's page: ranges, ticks, panels and the legend. Lengths are in points. */
@NullMarked
package org.relaylab.figures.layout;

import org.jspecify.annotations.NullMarked;
