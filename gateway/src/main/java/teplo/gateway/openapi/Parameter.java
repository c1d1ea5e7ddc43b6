package teplo.gateway.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a parameter of a path, a query or a header means. Routes take numbers as text, to word their own refusals. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.FIELD})
public @interface Parameter {
    int NONE = -1;

    String value();

    /** Makes it a whole number. */
    int min() default NONE;

    int max() default NONE;

    int byDefault() default NONE;

    String[] choices() default {};

    String pattern() default "";

    String example() default "";

    /** Those of a path always are. */
    boolean required() default false;
}
