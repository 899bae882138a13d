/** JUnit 5 tests that a plugin inherits. They make the same checks as {@code relaylab verify}. */
@NullMarked
package org.relaylab.testkit;

import org.jspecify.annotations.NullMarked;
