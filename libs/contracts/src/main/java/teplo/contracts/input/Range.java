package teplo.contracts.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The allowed values of a number, or of each number in a list. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Range {
    /** Least value, itself allowed. */
    double min() default Double.NEGATIVE_INFINITY;

    /** Lower bound, itself refused. */
    double above() default Double.NEGATIVE_INFINITY;

    /** Greatest value, itself allowed. */
    double max() default Double.POSITIVE_INFINITY;

    /** Upper bound, itself refused. */
    double below() default Double.POSITIVE_INFINITY;
}
