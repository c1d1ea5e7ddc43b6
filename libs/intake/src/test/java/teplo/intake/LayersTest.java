package teplo.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static teplo.testkit.ProjectFiles.drawn;
import static teplo.testkit.ProjectFiles.layer;

import org.junit.jupiter.api.Test;
import teplo.contracts.input.Problem;

class LayersTest {
    private static final String SETTINGS = "{climate: {city: tambov}}";

    @Test
    void aGapIsLocated() {
        assertThat(Zips.faults(drawn("[80 3, 80 50]")).get(0).message()).contains("gap of 3 m at 500080.0, 5840003.0");
    }

    @Test
    void metresInNoNamedSystemAreRefused() {
        String point =
                "{\"type\": \"Feature\", \"properties\": %s, \"geometry\": {\"type\": \"%s\", \"coordinates\": %s}}";
        assertThat(Zips.faults(
                                "project.yaml",
                                SETTINGS,
                                "buildings.geojson",
                                point.formatted("{}", "Point", "[500000, 5840000]"))
                        .get(0)
                        .message())
                .contains("names no coordinate system");
    }

    @Test
    void aFaultNamesItsFeatureAndAttribute() {
        assertThat(Zips.faults(
                        "project.yaml",
                        SETTINGS,
                        "buildings.geojson",
                        layer("{id: a, heatingKw: 5} | Point | 0 0", "{id: b, heatingKw: -5} | Point | 9 0")))
                .extracting(Problem::place)
                .containsExactly("buildings.geojson, feature 2, attribute heatingKw");
    }
}
