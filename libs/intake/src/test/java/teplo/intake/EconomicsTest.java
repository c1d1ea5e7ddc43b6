package teplo.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static teplo.testkit.ProjectFiles.layer;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.input.Problem;
import teplo.contracts.project.FuelTariff;
import teplo.contracts.project.PipeName;
import teplo.contracts.project.PipeSettings;
import teplo.contracts.project.Price;
import teplo.contracts.project.Project;
import teplo.text.Message;

/** Prices and terms, as files give them. */
class EconomicsTest {
    private static final String HOUSE = "buildings: [{id: house, heatingKw: 100}]\n";
    private static final String PLAIN = "climate: {city: tambov}\n" + HOUSE;
    private static final String COSTED = PLAIN + "economics: {}\n";
    private static final String NETWORK = """
            sources: [{id: plant, node: s}]
            buildings: [{id: house, node: b, heatingKw: 100}]
            network: {nodes: [{id: s}, {id: b}], pipes: [{id: p, from: s, to: b, lengthM: 90}], %s}
            """;

    private static List<String> fields(String project) {
        return Zips.faults("project.yaml", project).stream().map(Problem::field).toList();
    }

    private static List<String> notices(Submission submission) {
        return submission.notices().stream().map(Message::english).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
currency: UAH | exchangeRate
currency: " " | currency
currency: UAH, exchangeRate: 0 | exchangeRate
years: 101 | years
years: 0 | years
discountPercent: -1 | discountPercent
discountPercent: 31 | discountPercent
fuelPricePerMwh: -1 | fuelPricePerMwh
prices: [{item: pipes, price: 1}] | prices[0].item
prices: [{item: factor-en253-4, price: 1}] | prices[0].item
prices: [{price: 1}] | prices[0].item
prices: [{item: pipe, size: 50}] | prices[0].price
prices: [{item: pipe, size: 50, price: -1}] | prices[0].price
prices: [{item: pipe, size: 50, price: 1}, {item: valve, size: 50, price: 1}, {item: pipe, size: 50.0, price: 2}] | prices[2].size
prices: [{item: boiler, price: 1}, {item: boiler, price: 2}] | prices[1].size
prices: [{item: pipe, price: 1}, {item: pipe, size: 50, price: 2}] | prices[1].size
prices: [{item: pipe, size: 50, price: 1}, {item: pipe, price: 2}] | prices[1].size
prices: 5 | prices
""")
    void termsAreRefusedByField(String given, String field) {
        assertThat(fields(PLAIN + "economics: {" + given + "}")).containsExactly("economics." + field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
sizing: least-cost | climate.seasonDays
sizing: cheapest | network.sizing
seriesChoices: [en253-1, en253-4] | network.seriesChoices[1]
seriesChoices: [en253-1, gost, EN253-1] | network.seriesChoices[2]
defaults: {priceFactor: -1} | network.defaults.priceFactor
""")
    void aNetworkIsRefusedByField(String given, String field) {
        assertThat(fields(NETWORK.formatted(given))).containsExactly(field);
    }

    @Test
    void costsNeedASeasonAndTheCataloguesRowsAreHeldToItsItems() {
        assertThat(fields(HOUSE + "climate: {designOutdoorC: -20}\neconomics: {}"))
                .containsExactly("climate.seasonDays");
        assertThat(fields(PLAIN + "catalogues: {prices: [{item: pipe, price: 1}, {item: gold, price: 1}]}"))
                .containsExactly("catalogues.prices[0].size", "catalogues.prices[1].item");
    }

    @ParameterizedTest
    @CsvSource({"substaton, substation", "trench, network-pump"})
    void anUnknownItemGetsAHint(String given, String hint) {
        assertThat(Zips.faults("project.yaml", PLAIN + "economics: {prices: [{item: " + given + ", price: 1}]}"))
                .singleElement()
                .satisfies(fault -> assertThat(fault.reason().english()).contains(hint));
    }

    @Test
    void aTableGivesPricesEvenWithTheCataloguesOtherColumns() {
        Submission read = Zips.read("project.yaml", PLAIN, "prices.csv", """
                item;size;price;unit;lifeYears;upkeepPercent;year;status;source
                pipe;25;180,5;EUR per m;30;2 %;2025;confirmed;a tender
                pipe;100;1 090;EUR per m;;;2025;confirmed;a tender
                chamber;;4000;;;;;;
                """);
        assertThat(read.project().economics().prices())
                .containsExactly(
                        new Price("pipe", 25.0, 180.5, 30.0, 2.0),
                        new Price("pipe", 100.0, 1090, null, null),
                        new Price("chamber", null, 4000, null, null));
        assertThat(notices(read)).singleElement().asString().contains("unit, year, status, source");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
item,size,price/pipe,25,100/pipe,25,120 | prices.csv, row 3, column B (size)
item,size,price/pipe,25,100/pipes,50,120 | prices.csv, row 3, column A (item)
item,size,price/pipes,50,120 | prices.csv, row 2, column A (item)
item,size,price/pipe,50,dear | prices.csv, row 2, column C (price)
""")
    void aFaultInTheTableNamesItsCell(String csv, String place) {
        assertThat(Zips.faults("project.yaml", COSTED, "prices.csv", csv.replace('/', '\n')))
                .extracting(fault -> String.valueOf(fault.place()))
                .containsExactly(place);
    }

    @Test
    void pricesAreGivenOnceAndUnderTheirName() {
        String table = "item,price\nboiler,70";
        assertThat(Zips.faults(
                        "project.yaml", PLAIN + "economics: {prices: [{item: fuel, price: 1}]}", "prices.csv", table))
                .extracting(Problem::field)
                .containsExactly("economics.prices");
        assertThat(Zips.faults("project.yaml", PLAIN, "price.csv", table))
                .extracting(Problem::field)
                .containsExactly("prices");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "prices.csv=article,cost\npipe,5",
                "prices.csv=Item,Price\nSteel pipe 57x3,410\nvalve,90\nWelder's hour,12",
                "price.csv=Item,Price\nSteel pipe 57x3,410",
                "prices.txt=Ask the buyer.",
                "prices.yaml=gas: 5"
            })
    void anOfficesOwnPriceListIsIgnored(String file) {
        String[] parts = file.split("=", 2);
        Submission read = Zips.read("project.yaml", PLAIN, parts[0], parts[1]);
        assertThat(read.project()).isEqualTo(Zips.read("project.yaml", PLAIN).project());
        assertThat(notices(read)).containsExactly(parts[0] + " is ignored.");
    }

    @Test
    void aCostedProjectIsToldWhyItsPriceListIsIgnored() {
        assertThat(notices(Zips.read("project.yaml", COSTED, "prices.csv", "item;price, EUR\npipe;5")))
                .anyMatch(notice -> notice.contains("columns item and price"));
    }

    @Test
    void sheetsAndLayersGiveTheOtherFields() {
        Project project = Zips.read(
                        "project.csv",
                        "field;value\ncity;tambov\neconomics.currency;грн\neconomics.exchangeRate;48,5\n"
                                + "economics.discountPercent;10 %\neconomics.fuelPricePerMwh;1700\n"
                                + "network.sizing;least-cost\nnetwork.seriesChoices;[gost, en253-2]",
                        "sources.geojson",
                        layer("{id: s, fuelPricePerMwh: 900, fuelCo2KgMwh: 0} | Point | 0 0"),
                        "buildings.geojson",
                        layer("{id: b, heatingKw: 100} | Point | 200 0"),
                        "pipes.geojson",
                        layer("{id: p, priceFactor: 1.5, leastNominalDiameterMm: 50} | LineString | [0 0, 200 0]"))
                .project();
        assertThat(project.economics().currency()).isEqualTo("грн");
        assertThat(project.economics().exchangeRate()).isEqualTo(48.5);
        assertThat(project.economics().discountPercent()).isEqualTo(10);
        assertThat(project.economics().fuel().fuelPricePerMwh()).isEqualTo(1700);
        assertThat(project.leastCost()).isTrue();
        assertThat(project.network().seriesChoices()).containsExactly(PipeName.Series.GOST, PipeName.Series.EN253_2);
        assertThat(project.sources().get(0).tariff()).isEqualTo(new FuelTariff(900.0, 0.0));
        PipeSettings pipe = project.network().pipes().get(0).settings();
        assertThat(pipe.priceFactor()).isEqualTo(1.5);
        assertThat(pipe.losses().leastNominalDiameterMm()).isEqualTo(50);
    }

    @Test
    void aRegistersOwnColumnsAndRemarksOnMoneyAreIgnored() {
        Submission read = Zips.read(
                "project.csv",
                "field,value\nname,Town\nEconomics,see: the annex\nNetwork sizing,by hand\neconomic,no\ncurrency,RUB",
                "sources.csv",
                "id,node,Fuel price,Fuel CO2\nplant,s,high,low",
                "buildings.csv",
                "id,node,heatingKw\nhouse,b,100",
                "nodes.csv",
                "id\ns\nb",
                "pipes.csv",
                "id,from,to,lengthM,price,price factors\np,s,b,90,1200,none");
        assertThat(read.project().costedBy()).isNull();
        assertThat(notices(read))
                .anyMatch(notice -> notice.contains("'Economics' is no field"))
                .anyMatch(notice -> notice.contains("meant as fuelPricePerMwh"))
                .anyMatch(notice -> notice.contains("meant as priceFactor"));
    }
}
