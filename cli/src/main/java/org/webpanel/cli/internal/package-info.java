/** The command line, on picocli; start from {@link Main}. Nothing outside this package prints or exits. */
@NullMarked
package org.webpanel.cli.internal;

import org.jspecify.annotations.NullMarked;
