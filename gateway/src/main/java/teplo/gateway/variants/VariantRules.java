package teplo.gateway.variants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.input.Nearest;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.study.VariantsRequest;
import teplo.intake.Intake;
import teplo.intake.rules.ProjectRules;
import teplo.text.Message;

/** Finds, all at once, the faults of a request for variants that need no design. */
public final class VariantRules {
    /** Buildings, pipes and streets in all the variants, each of which is in the result. */
    static final int MOST_SIZE = 750_000;
    /** The same in all the designs that are expected, whose answers are kept until the study ends. */
    static final int MOST_WORK = 2_500_000;
    /** A design of least cost is about so many by the rules. */
    private static final int LEAST_COST_RUNS = 3;

    private final JsonNode project;
    private final VariantsRequest request;
    private final Problems problems = new Problems();

    private VariantRules(JsonNode project, VariantsRequest request) {
        this.project = project;
        this.request = request;
    }

    /**
     * Throws a {@link Refusal} with fields of the request.
     *
     * @param announced the catalogues known so far
     */
    public static void check(JsonNode project, VariantsRequest request, List<CatalogueInfo> announced) {
        VariantRules rules = new VariantRules(project, request);
        List<Variant> variants = Variant.all(project, request);
        rules.ids(variants);
        rules.optional(variants);
        if (rules.smallEnough(variants)) {
            variants.stream().skip(1).forEach(variant -> rules.patches(variant, announced));
        }
        rules.problems.throwIfAny();
    }

    private void ids(List<Variant> variants) {
        Map<String, String> seen = new HashMap<>();
        Set<String> sources = idsOf("sources");
        for (Variant variant : variants.subList(1, variants.size())) {
            if (variant.id().equals(VariantsRequest.BASE)) {
                problems.add(variant.path() + ".id", variant.id(), Message.of("variants.id-of-base"));
            } else {
                once(seen, variant.id(), variant.path(), variant);
            }
            sources(variant, sources);
        }
    }

    private void sources(Variant variant, Set<String> known) {
        Map<String, String> seen = new HashMap<>();
        for (int s = 0; s < variant.asked().sources().size(); s++) {
            String path = variant.path() + ".sources[" + s + "]";
            String id = ProjectRules.id(variant.asked().sources().get(s));
            if (id == null) {
                problems.add(path + ".id", variant.id(), Message.of("input.required"));
            } else if (known.contains(id)) {
                once(seen, id, path, variant);
            } else {
                problems.add(() -> Problem.of(
                        path + ".id",
                        variant.id(),
                        known.isEmpty()
                                ? Message.of("variants.no-sources").name("id", id)
                                : Message.of("variants.unknown-source")
                                        .name("id", id)
                                        .message("hint", Nearest.hint(id, known))));
            }
        }
    }

    private void once(Map<String, String> seen, String id, String path, Variant variant) {
        String first = seen.putIfAbsent(id, path);
        if (first != null) {
            problems.add(
                    path + ".id",
                    variant.id(),
                    Message.of("project.duplicate-id").name("other", first).name("id", id));
        }
    }

    private void optional(List<Variant> variants) {
        Set<String> known = idsOf("buildings");
        for (int b = 0; b < request.optional().size(); b++) {
            String id = request.optional().get(b);
            if (!known.contains(id)) {
                problems.add(
                        "optional[" + b + "]",
                        Message.of("variants.unknown-building").name("id", id));
            }
        }
        if (request.optional().isEmpty()) {
            return;
        }
        if (!variants.get(0).sellsHeat()) {
            problems.add("optional", Message.of("variants.no-heat-price"));
            return;
        }
        variants.stream()
                .filter(variant -> variant.tree().path("economics").isObject() && !variant.sellsHeat())
                .forEach(variant -> problems.add(
                        variant.path() + ".economics.heatPricePerMwh",
                        variant.id(),
                        Message.of("variants.heat-price-removed").name("variant", variant.id())));
    }

    private boolean smallEnough(List<Variant> variants) {
        long size = variants.stream().mapToLong(Variant::size).sum();
        int designs = Search.expectedDesigns(Set.copyOf(request.optional()).size());
        long work = variants.stream()
                .mapToLong(variant -> (long) designs * variant.size() * (variant.leastCost() ? LEAST_COST_RUNS : 1))
                .sum();
        if (size > MOST_SIZE) {
            problems.add(
                    "variants",
                    Message.of("variants.too-large").count("size", size).count("most", MOST_SIZE));
            return false;
        }
        problems.require(
                work <= MOST_WORK,
                "optional",
                Message.of("variants.too-much-work")
                        .count("designs", designs)
                        .count("size", work)
                        .count("most", MOST_WORK));
        return true;
    }

    /** A project that was stored before some rule came may break it, and that is no fault of a variant. */
    private void patches(Variant variant, List<CatalogueInfo> announced) {
        List<Problem> found = faults(variant.tree(), announced);
        List<Problem> inherited = found.isEmpty() ? List.of() : faults(variant.base(), announced);
        found.stream()
                .filter(problem -> !inherited.contains(problem))
                .forEach(problem -> problems.add(variant.fault(problem)));
    }

    private static List<Problem> faults(JsonNode tree, List<CatalogueInfo> announced) {
        try {
            Intake.checked(tree, announced);
            return List.of();
        } catch (Refusal refusal) {
            return refusal.problems();
        }
    }

    private Set<String> idsOf(String list) {
        Set<String> ids = new LinkedHashSet<>();
        project.path(list).forEach(element -> ids.add(Variant.id(element)));
        return ids;
    }
}
