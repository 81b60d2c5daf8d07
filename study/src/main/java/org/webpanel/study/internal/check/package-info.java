/**
 * The girder's checks as text, JSON, a calculation sheet and plots. It computes nothing; start from {@link CheckFiles}.
 */
@NullMarked
package org.webpanel.study.internal.check;

import org.jspecify.annotations.NullMarked;
