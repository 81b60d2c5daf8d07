/**
 * From weld stresses to a life: counting, curves, Miner's sum and the rules of thumb. Start from {@link Assessment}.
 */
@NullMarked
package org.webpanel.postprocess.internal.fatigue;

import org.jspecify.annotations.NullMarked;
