package teplo.intake;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import teplo.contracts.project.Project;
import teplo.text.Message;

/**
 * A project that has been read and found sound.
 *
 * @param tree the project in its JSON form, whatever file it came in
 * @param notices what the reader ignored or decided on the user's behalf
 */
public record Submission(JsonNode tree, Project project, List<Message> notices) {}
