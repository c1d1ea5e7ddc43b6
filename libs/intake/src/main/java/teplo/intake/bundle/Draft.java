package teplo.intake.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** The tree of a project, while its lists are put into it. */
record Draft(ObjectNode tree) {
    static Refusal notAnObject(String field) {
        return Refusal.of(field, Message.of("file.not-an-object"));
    }

    /** Sets the list at a path such as {@code buildings} or {@code network.pipes}, unless it is empty. */
    void set(String path, ArrayNode list) {
        int dot = path.indexOf('.');
        String owner = dot < 0 ? null : path.substring(0, dot);
        if (owner != null && tree.hasNonNull(owner) && !tree.get(owner).isObject()) {
            throw notAnObject(owner);
        }
        if (list.isEmpty()) {
            return;
        }
        JsonNode replaced =
                (owner == null ? tree : tree.withObjectProperty(owner)).replace(path.substring(dot + 1), list);
        if (replaced != null && !replaced.isEmpty()) {
            throw Refusal.of(path, Message.of("file.also-in-project"));
        }
    }
}
