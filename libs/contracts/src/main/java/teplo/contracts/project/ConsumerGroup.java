package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Key;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.text.Message;

/** People, or other units, that use water alike. */
public record ConsumerGroup(
        @Doc("Type") @Key("hot-water-norms") @Nullable String type,

        @Doc("Units served in the busiest shift or hour") @Range(above = 0, max = 1e8)
        double count,

        @Doc(value = "Units served in a day", help = "The same, if left out") @Range(min = 0, max = 1e9) @Nullable
        Double dailyCount,

        @Doc("Taps") @Range(min = 1) @Nullable Integer fixtures,

        @Doc("Water a day for each unit") @Range(min = 0) @Nullable
        Double dailyL,

        @Doc("Water in the busiest hour for each unit") @Range(above = 0) @Nullable
        Double peakHourL,

        @Doc("Flow of one tap") @Range(above = 0) @Nullable Double fixtureFlowLS,

        @Doc("Hourly flow of one tap") @Range(above = 0) @Nullable
        Double fixtureFlowLH) {
    public ConsumerGroup {
        if (type == null) {
            Message needed = Message.of("project.required-without-type");
            new Problems()
                    .require(dailyL != null, "dailyL", needed)
                    .require(peakHourL != null, "peakHourL", needed)
                    .require(fixtureFlowLS != null, "fixtureFlowLS", needed)
                    .require(fixtureFlowLH != null, "fixtureFlowLH", needed)
                    .throwIfAny();
        }
    }
}
