package teplo.gateway.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The reply of a route that succeeds. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Gives {
    /** The record of the body, or of each event; {@code byte[]} for a file. */
    Class<?> value();

    String description();

    int status() default 200;

    /** Whether the body is a list of such records. */
    boolean list() default false;

    ReplyHeader[] headers() default {};

    /** Whether the body is in the request's language. */
    boolean worded() default true;
}
