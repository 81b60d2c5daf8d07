/**
 * This package gives the ultimate strength by chapter 9, "Plate girders and box girders", of the JSCE's guidelines on
 * buckling design; start from {@link StrengthChecks}. Numbers such as 9.6 are that chapter's equations.
 */
@NullMarked
package org.webpanel.girder.internal.strength;

import org.jspecify.annotations.NullMarked;
