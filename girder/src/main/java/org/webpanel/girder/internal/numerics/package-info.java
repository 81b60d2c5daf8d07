/** This package sets up Commons Math's root finder and optimiser for the checks' functions of one variable. */
@NullMarked
package org.webpanel.girder.internal.numerics;

import org.jspecify.annotations.NullMarked;
