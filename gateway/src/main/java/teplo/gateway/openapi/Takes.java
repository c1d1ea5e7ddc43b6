package teplo.gateway.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The body of a request. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Takes {
    /** The input record, or {@code JsonNode} for any object. */
    Class<?> value();

    String description();

    /** As JSON. */
    String example();

    /** The media types that it may come in, beyond JSON and YAML. */
    String[] also() default {};
}
