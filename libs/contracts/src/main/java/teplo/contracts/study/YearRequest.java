package teplo.contracts.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Items;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** Asks for the heat, fuel and electricity of a year, or of any series of hours. */
public record YearRequest(
        @Inline Switching switching,

        @Doc("How buildings take water: regulated or fixed") @Default("regulated")
        BuildingMode buildings,

        @Doc(value = "Hours", help = "A year by the climate's season, if left out") @Nullable
        Hours hours,

        @Doc("Solve every distinct hour") @Default("false") boolean exact)
        implements StudyRequest {

    public static final int MOST_HOURS = 8784;

    public YearRequest {
        if (buildings == BuildingMode.MEASURED) {
            throw Refusal.of("buildings", Message.of("year.not-measured"));
        }
    }

    /** One value for each hour. */
    public record Hours(
            @Doc("Outdoor temperature") @Items(min = 1, max = MOST_HOURS) @Range(min = -60, max = 45)
            List<Double> outdoorC,

            @Doc(value = "Hot water, against its mean", help = "1 in every hour")
            @Items(min = 1, max = MOST_HOURS)
            @Range(min = 0, max = 10)
            @Nullable
            List<Double> hotWaterFactor) {
        public Hours {
            if (hotWaterFactor != null && hotWaterFactor.size() != outdoorC.size()) {
                throw Refusal.of(
                        "hotWaterFactor",
                        Message.of("year.unequal")
                                .count("factors", hotWaterFactor.size())
                                .count("hours", outdoorC.size()));
            }
        }
    }
}
