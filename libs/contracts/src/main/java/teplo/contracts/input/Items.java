package teplo.contracts.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The allowed length of a list. A list without it may hold up to {@link #USUAL_MAX} items. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Items {
    int USUAL_MAX = 1000;

    int min() default 0;

    int max() default USUAL_MAX;
}
