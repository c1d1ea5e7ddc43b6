package teplo.contracts.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;
import teplo.contracts.input.Range;
import teplo.contracts.project.Project;

/** How the network is run in a study, where that differs from the project. */
public record Switching(
        @Doc("Pipes to close") @Default("[]") @Items(max = Project.MAX_PIPES)
        List<String> closedPipes,

        @Doc("Pipes to open") @Default("[]") @Items(max = Project.MAX_PIPES)
        List<String> openPipes,

        @Doc("Sources and boosters to stop") @Default("[]") List<String> stopped,
        @Doc("Other settings for sources") @Default("[]") List<Setting> sources,

        @Doc("Ground temperature") @Range(min = -30, max = 45) @Nullable
        Double groundC) {

    public static final Switching NONE = new Switching(List.of(), List.of(), List.of(), List.of(), null);

    /** What replaces a source's own settings. */
    public record Setting(
            @Doc("Source") String id,

            @Doc("Differential pressure to hold") @Range(above = 0, max = 2500) @Nullable
            Double differentialKpa,

            @Doc("Flow that it feeds, beside other sources") @Range(min = 0) @Nullable
            Double flowKgS,

            @Doc("Supply temperature that it holds") @Range(min = 20, max = 200) @Nullable
            Double supplyC,

            @Doc("Pumps that can run") @Range(min = 1, max = 100) @Nullable
            Integer pumpCount) {}
}
