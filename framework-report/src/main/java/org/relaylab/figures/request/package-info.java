/** What the user asks of a figure, after it was checked against the study. */
@NullMarked
package org.relaylab.figures.request;

import org.jspecify.annotations.NullMarked;
