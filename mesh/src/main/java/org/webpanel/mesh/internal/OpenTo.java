package org.webpanel.mesh.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares which other modules may use an internal package, as a qualified export does. No other module may use a
 * package without it. It stands in this module because all the others depend on this one.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PACKAGE)
public @interface OpenTo {
    String[] value();
}
