/**
 * Figures fit for a paper. A summary becomes charts ({@code chart}), a chart a sheet ({@code layout}), and a sheet
 * files ({@code drawing}, {@code tex}). This package holds the picture of one allocation.
 */
@NullMarked
package org.relaylab.figures;

import org.jspecify.annotations.NullMarked;
