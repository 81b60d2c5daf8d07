/**
 * Small-deflection theory by central differences, in the plate package's dimensionless form; start from
 * {@link DifferencePlate}. It shares no discretisation with the elements, and so is a check on them.
 */
@NullMarked
package org.webpanel.solver.internal.difference;

import org.jspecify.annotations.NullMarked;
