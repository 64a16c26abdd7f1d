package org.unscramble.env.parameters;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says which values a record's component takes. Without it, a number may be anything from 0 up. */
@Target(ElementType.RECORD_COMPONENT)
@Retention(RetentionPolicy.RUNTIME)
public @interface Key {
    /** By default the component's own name, with hyphens: maxScramble is max-scramble. */
    String name() default "";

    /** The value when none is given, as a user would write it. */
    String otherwise() default "";

    double min() default 0;

    double max() default Double.POSITIVE_INFINITY;

    String[] oneOf() default {};
}
