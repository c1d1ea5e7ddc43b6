package teplo.contracts.binding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import teplo.contracts.json.Json;

/** Work on input records as a whole. */
public final class Records {
    private Records() {}

    /** The record with each field that it leaves out taken from {@code defaults}. */
    public static <T extends Record> T merged(T own, T defaults, Class<T> type) {
        ObjectNode fields = Json.TEXT.valueToTree(defaults);
        fields.setAll(Json.TEXT.<ObjectNode>valueToTree(own));
        return Json.TEXT.convertValue(fields, type);
    }

    /** The record with some fields replaced; a null leaves its field out. */
    public static <T extends Record> T changed(T original, Class<T> type, ObjectNode changes) {
        ObjectNode fields = Json.TEXT.valueToTree(original);
        fields.setAll(changes);
        return Json.TEXT.convertValue(fields, type);
    }

    /** The record of an input that gives only these fields. */
    public static <T extends Record> T of(Class<T> type, ObjectNode fields) {
        return Binder.read(fields, type);
    }
}
