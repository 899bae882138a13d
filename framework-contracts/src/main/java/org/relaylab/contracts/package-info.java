/** What each extension point must do, as checks that {@code relaylab verify} and the test kit both run. */
@NullMarked
package org.relaylab.contracts;

import org.jspecify.annotations.NullMarked;
