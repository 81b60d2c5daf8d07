/** This package presents the girder's checks as text, JSON, a page and plots; start from {@link CheckedGirder}. */
@NullMarked
package org.webpanel.study.internal.check;

import org.jspecify.annotations.NullMarked;
