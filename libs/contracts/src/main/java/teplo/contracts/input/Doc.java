package teplo.contracts.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What an input field means, in words. It is the field's label in forms and its title in the JSON Schema. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Doc {
    /** The label, without the unit: that comes from the field's name. */
    String value();

    /** Further help, such as a default that depends on other fields. */
    String help() default "";
}
