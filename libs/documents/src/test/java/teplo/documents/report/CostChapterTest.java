package teplo.documents.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.design.Design;
import teplo.contracts.json.Json;
import teplo.documents.Samples;
import teplo.documents.Studies;
import teplo.documents.cost.CostBasis;
import teplo.documents.export.Download;
import teplo.text.Language;
import teplo.text.Message;

class CostChapterTest {
    private static String markup(Design design, Language language) {
        Page page = new Page(language);
        new CostChapter(design.costs(), CostBasis.of(design, language), page, language).write(design);
        return page.body().toString();
    }

    private static String words(String markup) {
        return markup.replaceAll("(<[^>]*>|[\\s\u00A0])+", " ");
    }

    private static String chapter(Design design) {
        return words(markup(design, Language.ENGLISH));
    }

    private static String report(Design design) throws IOException {
        return new String(Samples.file(Download.REPORT_HTML, design, Language.ENGLISH), StandardCharsets.UTF_8);
    }

    @Test
    void theChapterOpensWithWhatDefaultPricesAreGoodForAndItsTablesAddUp() {
        assertThat(chapter(Samples.costed(costs -> {})))
                .startsWith(" 1. Costs Default prices compare designs and are no estimate for a tender")
                .containsSubsequence(
                        "2 years at a discount rate of 25 %",
                        "Price of heat 100.00 EUR/MWh Net present value -346 800 EUR",
                        "Pipes 400 000 300 000 61.1 208.33 Substations 50 000 60 000 12.2 41.67",
                        "Boilers 30 000 44 400 9.0 30.83 Fuel for the buildings",
                        "72 000 14.7 50.00",
                        "In all 480 000 490 800 100.0 340.83",
                        "Running costs in all 70 000 Revenue 1000.0 100 000 Revenue less running costs 30 000",
                        "-346 800 EUR",
                        "The thick last step is no income",
                        "90 000 EUR at present value",
                        "Pipes, DN65 100 000 (20.8 %) Pipes, DN80 300 000 (62.5 %)",
                        "76 × 3.5 65 gost 1 316.2 100 000 316.23 50.0",
                        "In all 2 924.5 400 000 432.66 160.0",
                        "Substations, complete 50 000 In all 480 000")
                .doesNotContain("Least-cost sizing", "Network pumps");
    }

    @Test
    void onlyADesignWithCostsHasThemOnItsFirstPage() throws IOException {
        String html = report(Samples.costed(costs -> {}));
        assertThat(words(html.substring(0, html.indexOf("id=\"checks\""))))
                .contains("Capital 480 000 EUR Cost of a MWh 340.83 EUR/MWh", "no estimate for a tender");
        assertThat(html).contains("href=\"#costs\"");
        assertThat(report(Samples.furnished())).doesNotContain("#costs", "Capital", "tender");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            393000 | 314000 | saves 78 600 EUR, or 20 %, | at most 400.00 EUR, or 0.13 %, above the best
            393000 | 314390 | by the rules is 393 000 EUR | or 0.01 %, above
            314400 | 314400 | saves nothing              | and the design costs no more
            300000 |        | 14 400 EUR above the 300 000 EUR of the design by the rules | is not known
            """)
    void leastCostSizingSaysWhatItSavesAndHowFarItIsFromTheBest(
            double byRules, Double bound, String saving, String gap) {
        assertThat(chapter(Samples.costed(
                        costs -> costs.put("byRulesNetworkCost", byRules).put("lowerBound", bound))))
                .containsSubsequence("Least-cost sizing", saving, gap);
    }

    @Test
    void storedAssumptionsStandWhereTheyBelong() {
        List<Message> texts = List.of(
                Message.of("least-cost.rings"),
                Message.of("costs.scope"),
                Message.of("design.other"),
                Message.of("costs.default-prices"),
                Message.of("costs.lives"));
        Design design = Samples.changed(stored -> {
            stored.set("costs", Samples.costs().put("byRulesNetworkCost", 400_000));
            stored.set("assumptionTexts", Json.TEXT.valueToTree(texts));
            stored.set(
                    "assumptions",
                    Json.TEXT.valueToTree(List.of("Rings.", "No land.", "Other.", "Defaults.", "Lives.")));
        });

        assertThat(chapter(design))
                .startsWith(" 1. Costs Defaults. No land. Money is in EUR")
                .containsSubsequence("is not known. Rings.", "Costs by item", "Lives.")
                .doesNotContain("Other.");
    }

    @Test
    void whatCannotBeKnownIsLeftOut() {
        assertThat(chapter(Samples.costed(costs -> {
                    costs.put("heatMwh", 0).remove(List.of("npv", "levelisedCostPerMwh"));
                    costs.withObject("/yearly").remove("revenue");
                })))
                .contains("In all 480 000 490 800 100.0 ")
                .doesNotContain("a MWh", "Revenue", "Net present value", "cash flow");
    }

    @Test
    void theCurrencyIsTextThatNoLanguageChanges() {
        String markup = markup(Samples.costed(costs -> costs.put("currency", "<b>zl")), Language.PSEUDO);

        assertThat(markup).doesNotContain("<b>").contains("&lt;b&gt;zl/ṀŴĥ");
        assertThat(words(markup).replaceAll("&lt;b&gt;zl|gost|Boiler, 160 kW|Pipe 76 x 3.5|pcs| m ", ""))
                .doesNotContainPattern("[A-Za-z]");
    }

    @Test
    void aYearShowsItsOwnCosts() throws IOException {
        assertThat(words(Studies.html(Studies.of("kind: year", result -> result.set("costs", Samples.costs())))))
                .containsSubsequence(
                        "With the capital of 480 000 EUR, a MWh costs 340.83 EUR.",
                        "In all 480 000 490 800",
                        "cash flow");
        assertThat(Studies.html(Studies.of("kind: year"))).doesNotContain("Capital", "tender");
    }
}
