package teplo.contracts.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Range;
import teplo.contracts.json.Document;

class CatalogueTest {
    record Metal(String name, @Range(above = 0) double conductivityWMK, String status) {}

    private static final Catalogue<Metal> METALS =
            new Catalogue<>("metals", "Metals", Metal.class, "unconfirmed", "name");

    private static Worksheet with(String yaml) {
        return new Worksheet(Overrides.of(Document.parse(yaml)), false);
    }

    @Test
    void findsRowsInAnyLetterCaseAndSuggestsOthers() {
        assertThat(METALS.require(Worksheet.quiet(), "metal", " Brass"))
                .isEqualTo(new Metal("brass", 110, "unconfirmed"));
        assertThatThrownBy(() -> METALS.require(Worksheet.quiet(), "metal", "bras"))
                .hasMessage("metal: 'bras' is not in the catalogue metals; allowed: steel, brass");
    }

    @Test
    void changesApplyToTheirOwnRequestOnly() {
        Function<Worksheet, Double> sum = METALS.derive(
                rows -> rows.stream().mapToDouble(Metal::conductivityWMK).sum());
        Worksheet changed = with("metals: [{name: STEEL, conductivityWMK: 45}, {name: copper, conductivityWMK: 400}]");
        assertThat(METALS.rows(changed))
                .containsExactly(
                        new Metal("steel", 45, "unconfirmed"),
                        new Metal("brass", 110, "unconfirmed"),
                        new Metal("copper", 400, "given"));
        assertThat(sum.apply(changed)).isEqualTo(555);
        assertThat(sum.apply(Worksheet.quiet())).isEqualTo(162);
    }

    @Test
    void refusesBadRowsByTheirPlace() {
        assertThatThrownBy(() -> METALS.rows(with("metals: [{name: steel, conductivity: 45}]")))
                .hasMessageStartingWith("catalogues.metals[0].conductivity: unknown column");
        assertThatThrownBy(() -> METALS.rows(with("metals: [{name: brass, conductivityWMK: -1}, {name: tin}]")))
                .hasMessageContainingAll(
                        "catalogues.metals[0].conductivityWMK", "catalogues.metals[1].conductivityWMK");
    }
}
