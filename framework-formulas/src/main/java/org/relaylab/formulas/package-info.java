/**
 * The language of formulas. The {@code Parser} turns text into {@code Arithmetic} of arithmetic, so nothing is run as code. A
 * {@code Evaluation} puts first the steps that a path's gains decide, which are then taken once for each path. It gives a
 * value at a point, and an {@code Enclosure} gives ranges and slopes on a box.
 */
@NullMarked
package org.relaylab.formulas;

import org.jspecify.annotations.NullMarked;
