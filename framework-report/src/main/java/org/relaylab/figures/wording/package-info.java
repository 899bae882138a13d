/** Numbers, quantities and users' labels as a paper prints them, in any locale. */
@NullMarked
package org.relaylab.figures.wording;

import org.jspecify.annotations.NullMarked;
