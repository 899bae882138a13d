/**
 * Lines, areas and text on a page, and their SVG, PDF and PNG files. Lengths are in points, from the top left corner.
 * Nothing here asks the system for a font or a display.
 */
@NullMarked
package org.relaylab.figures.drawing;

import org.jspecify.annotations.NullMarked;
