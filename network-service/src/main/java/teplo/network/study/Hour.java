package teplo.network.study;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import teplo.contracts.design.Site;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Regulation;
import teplo.contracts.study.Conditions;
import teplo.network.model.NetworkModel;

/**
 * The weather of one hour, and the buildings in it.
 *
 * @param scheduleC the supply that the buildings expect
 * @param returnC the schedule's return
 * @param supplyC what the sources are asked for: the schedule's, unless the request says otherwise
 * @param buildings by tap, each regulated
 */
public record Hour(
        double outdoorC,
        double scheduleC,
        double returnC,
        double supplyC,
        List<BuildingModel> buildings,
        Regulation.Setting setting) {

    public static Hour of(Studied studied, Conditions conditions) {
        NetworkModel model = studied.model();
        Site site = model.site();
        Regulation.Setting setting = Regulation.of(site, studied.basis().schedule())
                .at(
                        Objects.requireNonNullElse(conditions.outdoorC(), site.designOutdoorC()),
                        conditions.hotWaterFactor());
        return new Hour(
                setting.outdoorC(),
                setting.supplyC(),
                setting.returnC(),
                Objects.requireNonNullElse(conditions.supplyC(), setting.supplyC()),
                IntStream.range(0, model.tapCount())
                        .mapToObj(tap -> BuildingModel.at(model.consumer(tap), setting))
                        .toList(),
                setting);
    }
}
