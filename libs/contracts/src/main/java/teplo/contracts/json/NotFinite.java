package teplo.contracts.json;

import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.core.JsonGenerator;

/** A result holds a number that JSON cannot. */
public final class NotFinite extends JsonGenerationException {
    private final String pointer;
    private final double value;

    NotFinite(String pointer, double value, JsonGenerator out) {
        super(pointer + " is " + value, out);
        this.pointer = pointer;
        this.value = value;
    }

    /** Where the number stands, as a JSON pointer. */
    public String pointer() {
        return pointer;
    }

    public double value() {
        return value;
    }
}
