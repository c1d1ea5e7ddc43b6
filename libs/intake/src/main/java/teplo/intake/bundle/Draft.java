package teplo.intake.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** The tree of a project, while its lists are put into it. */
record Draft(ObjectNode tree) {
    private static final String IN_NETWORK = "network.";

    static Refusal notAnObject(String field) {
        return Refusal.of(field, Message.of("file.not-an-object"));
    }

    /** Sets the list at a path such as {@code buildings} or {@code network.pipes}, unless it is empty. */
    void set(String path, ArrayNode list) {
        boolean inNetwork = path.startsWith(IN_NETWORK);
        if (inNetwork && tree.hasNonNull("network") && !tree.get("network").isObject()) {
            throw notAnObject("network");
        }
        if (list.isEmpty()) {
            return;
        }
        JsonNode replaced = inNetwork
                ? tree.withObjectProperty("network").replace(path.substring(IN_NETWORK.length()), list)
                : tree.replace(path, list);
        if (replaced != null && !replaced.isEmpty()) {
            throw Refusal.of(path, Message.of("file.also-in-project"));
        }
    }
}
