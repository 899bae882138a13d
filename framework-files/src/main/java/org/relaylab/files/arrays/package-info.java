/** MATLAB and NumPy files: {@link org.relaylab.files.arrays.ArrayFile} reads them, {@link org.relaylab.files.arrays.ArrayWriter} writes them. */
@NullMarked
package org.relaylab.files.arrays;

import org.jspecify.annotations.NullMarked;
