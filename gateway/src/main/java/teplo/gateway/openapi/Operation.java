package teplo.gateway.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a route does, and how it fails. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Operation {
    /** Generated clients name their methods after it, so it never changes. */
    String id();

    String summary();

    String description() default "";

    /** The statuses of its problems, beyond those that any route gives. */
    int[] fails() default {};
}
