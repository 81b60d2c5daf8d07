/** A result as JSON, CSV and VTK text. These read only the public result, and hold no times or paths. */
@NullMarked
package org.webpanel.postprocess.internal.export;

import org.jspecify.annotations.NullMarked;
