package teplo.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import teplo.contracts.binding.Binder;
import teplo.contracts.input.Doc;
import teplo.contracts.json.Json;

/** A study as it is asked for: its kind, and the fields of that kind. */
public record Question(StudyKind kind, StudyRequest request) {
    public static final String KIND = "kind";

    /** The field that says how to read the others. */
    public record Head(@Doc("Kind of study") StudyKind kind) {}

    /** Reads a user's request, or refuses it. Its ids are checked against the network later. */
    public static Question read(JsonNode json) {
        JsonNode head = json.isObject() ? Json.object().set(KIND, json.get(KIND)) : json;
        StudyKind kind = Binder.read(head, Head.class).kind();
        ObjectNode fields = Json.object().setAll((ObjectNode) json);
        fields.remove(KIND);
        return new Question(
                kind, (StudyRequest) Binder.read(fields, kind.request().asSubclass(Record.class)));
    }
}
