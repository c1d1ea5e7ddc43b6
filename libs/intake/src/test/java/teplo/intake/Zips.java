package teplo.intake;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.testkit.ProjectFiles;

/** Reads a zip of files, which are given as names and contents in turn. */
final class Zips {
    private Zips() {}

    static Submission read(Object... files) {
        return Intake.read(ProjectFiles.zip(files), null, List.of());
    }

    static List<Problem> faults(Object... files) {
        return catchThrowableOfType(Refusal.class, () -> read(files)).problems();
    }
}
