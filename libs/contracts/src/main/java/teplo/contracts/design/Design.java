package teplo.contracts.design;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/**
 * The complete design. Its main fields are those of the winter state; pressures are gauge.
 *
 * @param assumptionTexts in the order of {@code assumptions}; absent in designs of the first release
 * @param schedule the reply of {@code temperature-schedule}
 * @param loadDuration the reply of {@code load-duration}
 * @param crs the projected system of the nodes' coordinates, such as {@code EPSG:25832}, if the project names one
 * @param construction absent with no network, and in designs of the first release
 * @param devices the pumps and valves in the lines; absent if there are none
 * @param costs absent unless the project has {@code economics} or least-cost sizing
 * @param worked worked steps for the sources, the main line and the substations
 */
// The command line reads a file only as far as its checks.
@JsonPropertyOrder({"formatVersion", "name", "description", "summary", "costs"})
public record Design(
        int formatVersion,
        String name,
        @Nullable String description,
        Summary summary,
        List<Check> checks,
        List<String> assumptions,
        @Nullable List<Message> assumptionTexts,
        Site site,
        JsonNode schedule,
        JsonNode loadDuration,
        Season season,
        @Nullable String crs,
        @Nullable Hydraulics hydraulics,
        List<SourceDesign> sources,
        List<Material> billOfMaterials,
        List<Worked> worked,
        List<BuildingDesign> buildings,
        List<NodeDesign> nodes,
        List<PipeDesign> pipes,
        @Nullable List<DeviceDesign> devices,
        @Nullable Construction construction,
        @Nullable Costs costs) {
    public static final int FORMAT_VERSION = 1;

    /** Empty where {@link #devices} is absent. */
    public List<DeviceDesign> lineDevices() {
        return devices == null ? List.of() : devices;
    }

    /** The buildings that stand at a node of the network, which one with no load need not. */
    public List<BuildingDesign> joinedBuildings() {
        return buildings.stream().filter(building -> building.node() != null).toList();
    }
}
