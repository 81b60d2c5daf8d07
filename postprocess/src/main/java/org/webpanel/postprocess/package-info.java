/**
 * This package describes what an analysis gives, in mm and MPa; start from {@link Result}. Stresses are positive in
 * tension, and a bending stress is that on the +z face. Results are immutable and safe to share between threads.
 *
 * <p>The interfaces here are for calling, not for implementing, since later versions may add methods to them.
 */
@NullMarked
package org.webpanel.postprocess;

import org.jspecify.annotations.NullMarked;
