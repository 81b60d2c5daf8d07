/**
 * What to analyse: a {@link Panel}, its {@link Load} and the {@link Analysis} settings. All values are immutable, in
 * mm and MPa. The numerics are in the {@code internal} packages, which read no files and depend on the mesh module,
 * EJML and Commons Math.
 */
@NullMarked
package org.webpanel.solver;

import org.jspecify.annotations.NullMarked;
