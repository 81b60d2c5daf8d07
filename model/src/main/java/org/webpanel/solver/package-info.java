/**
 * What to analyse: a {@link Panel}, its {@link Load} and the {@link Analysis} settings. All values are immutable, and
 * are in mm and MPa.
 */
@NullMarked
package org.webpanel.solver;

import org.jspecify.annotations.NullMarked;
