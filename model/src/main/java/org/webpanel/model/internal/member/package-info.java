/**
 * This package applies the section properties to the public flanges and stiffeners; start from {@link MemberRatios}.
 */
@NullMarked
@OpenTo({"solver", "postprocess", "girder", "analysis", "report", "io", "study", "verification"})
package org.webpanel.model.internal.member;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
