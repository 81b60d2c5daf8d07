/** The largest load that a weld endures, the worst shape within a tolerance, and design charts. */
@NullMarked
package org.webpanel.study.internal.limit;

import org.jspecify.annotations.NullMarked;
