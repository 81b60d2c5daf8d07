/**
 * This package applies the section properties to the public flanges and stiffeners; start from {@link MemberRatios}.
 */
@NullMarked
package org.webpanel.model.internal.member;

import org.jspecify.annotations.NullMarked;
