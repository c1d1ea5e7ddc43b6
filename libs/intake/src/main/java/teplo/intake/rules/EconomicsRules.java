package teplo.intake.rules;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import teplo.contracts.input.Nearest;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.contracts.project.Economics;
import teplo.contracts.project.Laying;
import teplo.contracts.project.PipeName;
import teplo.contracts.project.PriceItems;
import teplo.contracts.project.SizingMethod;
import teplo.contracts.stage.Article;
import teplo.text.Message;
import teplo.text.Spelling;
import teplo.text.Text;

/** The rules of a project's money. Like the other rules, they read the raw tree. */
public final class EconomicsRules {
    /** All that may have a price. */
    public static final List<String> ITEMS = Stream.of(
                    PriceItems.CAPITAL.stream(),
                    PriceItems.ENERGY.stream(),
                    Stream.of(PipeName.Series.values()).map(PriceItems::factor),
                    Stream.of(Laying.values()).map(PriceItems::factor),
                    Stream.of(Article.Kind.values()).map(Text::name))
            .flatMap(names -> names)
            .distinct()
            .toList();

    private static final String PRICES = "economics.prices";

    private EconomicsRules() {}

    /** Whether the design of a project has costs. */
    public static boolean costed(JsonNode project) {
        return project.path("economics").isObject()
                || project.at("/network/sizing").asText().strip().equalsIgnoreCase(Text.name(SizingMethod.LEAST_COST));
    }

    public static void check(JsonNode project, Problems problems) {
        currency(project.path("economics"), problems);
        prices(ProjectRules.list(project.at("/economics/prices")), problems);
        catalogue(ProjectRules.list(project.at("/catalogues/prices")), problems);
        series(ProjectRules.list(project.at("/network/seriesChoices")), problems);
        JsonNode climate = project.path("climate");
        if (costed(project) && !climate.hasNonNull("city") && !climate.hasNonNull("seasonDays")) {
            problems.add("climate.seasonDays", Message.of("economics.no-season"));
        }
    }

    private static void currency(JsonNode economics, Problems problems) {
        String currency = ProjectRules.text(economics.path("currency"));
        if (currency != null && !currency.isBlank() && !Economics.isEuro(currency)) {
            problems.require(
                    economics.hasNonNull("exchangeRate"),
                    "economics.exchangeRate",
                    Message.of("economics.no-rate").name("currency", currency));
        }
    }

    private static void prices(JsonNode rows, Problems problems) {
        Map<String, Integer> firsts = new HashMap<>();
        Map<List<Object>, Integer> points = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            JsonNode row = rows.get(i);
            String at = PRICES + "[" + i + "]";
            JsonNode size = row.path("size");
            if (!known(row, at, problems) || (row.hasNonNull("size") && !size.isNumber())) {
                continue;
            }
            String item = row.path("item").asText();
            firsts.putIfAbsent(item, i);
            int first = firsts.getOrDefault(item, i);
            if (rows.get(first).hasNonNull("size") != size.isNumber()) {
                problems.add(
                        at + ".size",
                        Message.of("economics.mixed-sizes")
                                .name("item", item)
                                .name("other", PRICES + "[" + first + "]"));
                continue;
            }
            Integer twin = points.putIfAbsent(List.of(item, size.asDouble()), i);
            if (twin != null) {
                problems.add(
                        at + ".size",
                        Message.of("economics.size-twice").name("item", item).name("other", PRICES + "[" + twin + "]"));
            }
        }
    }

    /** A row with no size would join the catalogue's as that of size 0, and not replace them. */
    private static void catalogue(JsonNode rows, Problems problems) {
        for (int i = 0; i < rows.size(); i++) {
            JsonNode row = rows.get(i);
            String at = "catalogues.prices[" + i + "]";
            String item = row.path("item").asText();
            if (known(row, at, problems) && (item.equals(PriceItems.PIPE) || item.equals(PriceItems.SUBSTATION))) {
                problems.require(
                        row.hasNonNull("size"),
                        at + ".size",
                        Message.of("economics.catalogue-size").name("item", item));
            }
        }
    }

    private static boolean known(JsonNode row, String at, Problems problems) {
        String item = ProjectRules.text(row.path("item"));
        if (item != null && !ITEMS.contains(item)) {
            problems.add(() -> Problem.of(
                    at + ".item",
                    Message.of("economics.unknown-item").name("item", item).message("hint", hint(item))));
        }
        return item != null && ITEMS.contains(item);
    }

    private static Message hint(String item) {
        return Spelling.near(item, ITEMS, 1).isEmpty()
                ? Message.of("economics.items")
                        .names(
                                "items",
                                Stream.concat(PriceItems.CAPITAL.stream(), PriceItems.ENERGY.stream())
                                        .toList())
                : Nearest.hint(item, ITEMS);
    }

    private static void series(JsonNode choices, Problems problems) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < choices.size(); i++) {
            String name = ProjectRules.text(choices.get(i));
            if (name != null && !seen.add(name.strip().toLowerCase(Locale.ROOT))) {
                problems.add(
                        "network.seriesChoices[" + i + "]",
                        Message.of("economics.series-twice").name("series", name));
            }
        }
    }
}
