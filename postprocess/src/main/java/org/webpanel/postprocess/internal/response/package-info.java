/**
 * This package gives the stress at every weld point as a function of the load, over all the loads of a cycle. Start
 * from {@link WeldResponse}.
 */
@NullMarked
@OpenTo("analysis")
package org.webpanel.postprocess.internal.response;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
