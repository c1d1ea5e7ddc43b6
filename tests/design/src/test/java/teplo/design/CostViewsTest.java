package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Design;
import teplo.contracts.design.Material;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.documents.cost.LifeCycle;
import teplo.documents.export.Download;
import teplo.documents.table.DesignTables;
import teplo.documents.table.Fact;
import teplo.gateway.revision.Changes;
import teplo.gateway.view.Element;
import teplo.gateway.view.Overview;
import teplo.text.Language;

/** What documents and views show of costs that the services worked out. Its one pipe costs 300 m x 500 zl. */
class CostViewsTest {
    private static final String PROJECT = """
            climate: {city: tambov}
            regime: {supplyC: 95, returnC: 70}
            economics:
              currency: zl
              exchangeRate: 4
              heatPricePerMwh: 400
              prices: [{item: pipe, price: 500}, {item: valve, price: 70, lifeYears: 10}]
            sources: [{id: s, node: a}]
            buildings: [{id: one, node: b, heatingKw: 400}]
            network:
              nodes: [{id: a}, {id: b}]
              pipes: [{id: ab, from: a, to: b, lengthM: 300}]
            """;
    private static final DirectStudy STUDIED = DirectStudy.of(PROJECT);
    private static final Design DESIGN = STUDIED.design();

    @Test
    void theBillAddsUpToItsLastLineAndTheCashFlowEndsAtTheNetPresentValue() {
        List<Material> bill = DesignTables.materials(DESIGN, Language.ENGLISH).rows();
        assertThat(bill.subList(0, bill.size() - 1).stream()
                        .filter(line -> line.amount() != null)
                        .mapToDouble(Material::amount)
                        .sum())
                .isCloseTo(bill.get(bill.size() - 1).amount(), within(1e-6));
        assertThat(new LifeCycle(DESIGN.costs()).cashFlow().get(30).cumulative())
                .isCloseTo(DESIGN.costs().npv(), within(1e-3));
    }

    @Test
    void theOverviewNamesTheDefaultsThatAreUsed() {
        Overview.Costed costs = Overview.of(DESIGN, Language.ENGLISH).costs();

        assertThat(costs.notes().get(0)).contains("no estimate for a tender", "substation");
        assertThat(costs.drawings()).containsExactly("cost-of-heat", "capital", "cash-flow");
    }

    @Test
    void aPipeHasItsCapitalInItsPanelAndInGeoJson() throws IOException {
        assertThat(Element.of(DESIGN, "pipe", "ab", Language.ENGLISH)
                        .orElseThrow()
                        .groups())
                .flatMap(Element.Group::facts)
                .contains(new Fact("Capital", "150\u00A0000 zl"));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Download.NETWORK_GEOJSON.write(DESIGN, Json::object, Language.ENGLISH, file);
        assertThat(Json.TEXT
                        .readTree(file.toByteArray())
                        .at("/features/0/properties/capital")
                        .asDouble())
                .isEqualTo(150_000);
    }

    @Test
    void aChangeOfPriceIsListedUnderTheCurrency() {
        Design dearer = DirectRun.design(PROJECT.replace("price: 500", "price: 600"));

        assertThat(Changes.between(1, DESIGN, 2, dearer, Language.ENGLISH).summary())
                .extracting(
                        Changes.Change::id,
                        Changes.Change::field,
                        change -> Math.round((Double) change.to() - (Double) change.from()))
                .contains(tuple("zl", "capital", 30_000L));
    }

    @Test
    void costsStandBeforeTheChecksWhereTheCommandLineStopsReading() {
        JsonNode year = STUDIED.study(Document.parse("kind: year"));

        assertThat(Json.TEXT.<JsonNode>valueToTree(DESIGN).fieldNames())
                .toIterable()
                .containsSubsequence("costs", "checks");
        assertThat(year.fieldNames()).toIterable().containsSubsequence("costs", "checks");
    }
}
