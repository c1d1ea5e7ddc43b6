package teplo.gateway.variants;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import teplo.contracts.design.Check;
import teplo.contracts.design.Costs;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Severity;
import teplo.contracts.event.Packing;
import teplo.contracts.json.Json;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Findings.Rule;
import teplo.contracts.stage.StudyStage;
import teplo.contracts.study.StudyKind;
import teplo.contracts.study.VariantsResult;
import teplo.contracts.study.VariantsResult.Measure;
import teplo.intake.rules.PlanRules;
import teplo.text.Language;
import teplo.text.Message;

/** Puts the variants side by side: the best of them, the checks and the assumptions. */
final class Comparison {
    private static final int NAMED_FAULTS = 5;
    private static final Rule NOT_DESIGNED =
            Rule.error(VariantsResult.NOT_DESIGNED, Message.of("variants.remedy.not-designed"));
    private static final Rule NO_BEST = Rule.error("no-best", Message.of("variants.remedy.no-best"));
    private static final Rule OTHER_CURRENCY =
            Rule.warning("other-currency", Message.of("variants.remedy.other-currency"));
    private static final Rule OTHER_TERMS = Rule.warning("other-terms", Message.of("variants.remedy.other-terms"));
    private static final Rule NOTHING_PAYS = Rule.warning("nothing-pays", Message.of("variants.remedy.nothing-pays"));

    private final List<Search> searches;
    private final List<String> optional;
    private final Outcome base;
    private final Findings.Builder findings = new Findings.Builder();

    /** Takes searches that have ended, the project's own first. */
    Comparison(List<Search> searches, List<String> optional) {
        this.searches = searches;
        this.optional = optional;
        base = outcome(searches.get(0));
    }

    StudyStage.Finished finished() {
        findings.assume(Message.of("cost-report.no-estimate-short"));
        findings.assume(Message.of("variants.regime-not-charged"));
        searches.forEach(this::check);
        List<Search> rivals = searches.stream()
                .filter(search -> search.best() != null && outcome(search).sound() && sameCurrency(outcome(search)))
                .toList();
        Measure measure = measure(rivals.isEmpty() ? searches.subList(0, 1) : rivals);
        Optional<Search> best = rivals.stream()
                .min(Comparator.comparingDouble(search -> measure == Measure.NPV
                        ? -outcome(search).npv()
                        : outcome(search).costs().lifeCycleCost()));
        if (best.isEmpty()) {
            findings.fail(NO_BEST, ElementKind.PROJECT, "variants", 0, Message.of("variants.no-best"));
        }
        assumeOfChoice();
        assumeOfDesigns();
        Findings found = findings.build();
        List<Check> checks = found.checks();
        VariantsResult result = new VariantsResult(
                StudyKind.VARIANTS,
                best.map(search -> search.variant().id()).orElse(null),
                measure,
                checks,
                Language.ENGLISH.render(found.assumptions()),
                found.assumptions(),
                searches.stream().map(this::row).toList());
        int errors = (int) checks.stream()
                .filter(check -> check.severity() == Severity.ERROR)
                .count();
        return new StudyStage.Finished(Packing.pack(Json.TEXT, result), errors, checks.size() - errors);
    }

    private static Outcome outcome(Search search) {
        return requireNonNull(search.best());
    }

    private boolean sameCurrency(Outcome outcome) {
        return outcome.costs().currency().equalsIgnoreCase(base.costs().currency());
    }

    private Measure measure(List<Search> rivals) {
        long selling =
                rivals.stream().filter(search -> search.variant().sellsHeat()).count();
        if (selling > 0 && selling < rivals.size()) {
            findings.assume(Message.of("variants.some-heat-prices"));
        }
        return selling == rivals.size() ? Measure.NPV : Measure.LIFE_CYCLE_COST;
    }

    private void check(Search search) {
        String id = search.variant().id();
        Outcome outcome = search.best();
        if (outcome == null) {
            List<Message> faults = search.refusal().stream()
                    .limit(NAMED_FAULTS)
                    .map(Variant::worded)
                    .toList();
            fail(
                    NOT_DESIGNED,
                    id,
                    Message.of("variants.not-designed").name("variant", id).series("faults", faults));
            return;
        }
        for (Outcome.Failure check : outcome.failed()) {
            if (check.severity() == Severity.ERROR) {
                fail(
                        Rule.warning("variant-fails", check.remedy()),
                        id,
                        Message.of("variants.fails")
                                .name("variant", id)
                                .name("rule", check.rule())
                                .message("fault", check.text()));
            } else if (check.text().key().startsWith("costs.")) {
                fail(
                        Rule.warning(check.rule(), check.remedy()),
                        id,
                        Message.of("variants.only-in")
                                .names("variants", List.of(id))
                                .message("sentence", check.text()));
            }
        }
        checkTerms(id, outcome);
        boolean allOptional =
                optional.size() == search.variant().tree().get("buildings").size();
        if (allOptional && outcome.npv() < 0) {
            fail(NOTHING_PAYS, id, Message.of("variants.nothing-pays").name("variant", id));
        }
    }

    private void checkTerms(String id, Outcome outcome) {
        Costs costs = outcome.costs();
        if (!sameCurrency(outcome)) {
            fail(
                    OTHER_CURRENCY,
                    id,
                    Message.of("variants.other-currency")
                            .name("variant", id)
                            .name("own", costs.currency())
                            .name("currency", base.costs().currency()));
        } else if (costs.years() != base.costs().years()
                || costs.discountPercent() != base.costs().discountPercent()) {
            fail(OTHER_TERMS, id, Message.of("variants.other-terms").name("variant", id));
        }
    }

    private void fail(Rule rule, String variant, Message text) {
        findings.fail(rule, ElementKind.PROJECT, variant, 0, text);
    }

    private void assumeOfChoice() {
        if (optional.isEmpty()) {
            return;
        }
        findings.assume(
                optional.size() <= Search.MOST_SWITCHED
                        ? Message.of("variants.choice-switched")
                        : Message.of("variants.choice-pruned").count("most", Search.MOST_SWITCHED));
        for (Search search : searches) {
            String id = search.variant().id();
            if (search.refusedChoices() > 0) {
                findings.assume(Message.of("variants.choices-refused")
                        .name("variant", id)
                        .count("count", search.refusedChoices()));
            }
            if (search.cutShort()) {
                findings.assume(Message.of("variants.choice-cut-short")
                        .name("variant", id)
                        .count("most", Search.MOST_DESIGNS));
            }
            if (search.best() != null
                    && !outcome(search).leftOut().isEmpty()
                    && PlanRules.routed(search.variant().tree().path("network"))) {
                findings.assume(Message.of("variants.routed-without"));
            }
        }
    }

    /** Each is said once, with the variants that it holds for unless it holds for all. */
    private void assumeOfDesigns() {
        List<Search> designed =
                searches.stream().filter(search -> search.best() != null).toList();
        Map<String, Message> texts = new LinkedHashMap<>();
        Map<String, List<String>> holders = new LinkedHashMap<>();
        for (Search search : designed) {
            for (Message text : outcome(search).assumptions()) {
                texts.putIfAbsent(text.english(), text);
                holders.computeIfAbsent(text.english(), unused -> new ArrayList<>())
                        .add(search.variant().id());
            }
        }
        texts.forEach((english, text) -> {
            List<String> ids = requireNonNull(holders.get(english));
            findings.assume(
                    ids.size() == designed.size()
                            ? text
                            : Message.of("variants.only-in")
                                    .names("variants", ids)
                                    .message("sentence", text));
        });
        findings.assume(Message.of("variants.own-assumptions"));
    }

    private VariantsResult.Variant row(Search search) {
        Variant variant = search.variant();
        Outcome outcome = search.best();
        if (outcome == null) {
            return new VariantsResult.Variant(
                    variant.id(),
                    variant.changes(),
                    null,
                    null,
                    null,
                    List.of(VariantsResult.NOT_DESIGNED),
                    List.of(),
                    List.of(),
                    variant.tree());
        }
        return new VariantsResult.Variant(
                variant.id(),
                variant.changes(),
                outcome.costs(),
                outcome.summary(),
                outcome.differentialKpa(),
                outcome.rules(Severity.ERROR),
                outcome.rules(Severity.WARNING),
                optional.stream().filter(outcome.leftOut()::contains).toList(),
                Trimmed.without(variant.tree(), outcome.leftOut()));
    }
}
