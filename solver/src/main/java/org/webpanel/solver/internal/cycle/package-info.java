/** The weld stresses as functions of the load, over all the loads of a cycle. Start from {@link WeldResponse}. */
@NullMarked
package org.webpanel.solver.internal.cycle;

import org.jspecify.annotations.NullMarked;
