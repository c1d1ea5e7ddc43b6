package teplo.design.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import teplo.contracts.project.Project;
import teplo.design.DirectRun;
import teplo.design.DirectStudy;

/** A stored design gives a study the same buildings as the pipeline that made it. */
class RebuiltBasisTest {
    @Test
    void theConsumersOfAwkwardProjectsAreRebuiltExactly() {
        for (long seed = 0; seed < 15; seed++) {
            Project project = DirectRun.read(RandomProject.of(seed).toString().getBytes(StandardCharsets.UTF_8))
                    .project();
            DirectStudy designed = DirectStudy.of(project);

            assertThat(DirectStudy.stored(project, designed.design())
                            .basis()
                            .network()
                            .taps())
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(designed.basis().network().taps());
        }
    }
}
