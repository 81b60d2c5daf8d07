/** This package does the work of the commands that read one input and save one result. */
@NullMarked
@OpenTo({"verification", "cli"})
package org.webpanel.study.internal.command;

import org.jspecify.annotations.NullMarked;
import org.webpanel.mesh.internal.OpenTo;
