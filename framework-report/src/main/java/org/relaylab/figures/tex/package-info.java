/** Figures and text for pdflatex. */
@NullMarked
package org.relaylab.figures.tex;

import org.jspecify.annotations.NullMarked;
