package teplo.documents.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.study.StudyResult;
import teplo.text.Language;
import teplo.text.Message;

/** The stored assumptions that costs rest on, found by their keys and worded. */
public final class CostBasis {
    private static final String AREA = "costs.";
    private static final String DEFAULT_PRICES = "costs.default-prices";
    private static final String LIVES = "costs.lives";
    private static final String ESTIMATES = "costs.estimates";

    /** These tell of the method, and are no warning. */
    private static final Set<String> METHOD = Set.of("costs.terms", "costs.shares", LIVES, ESTIMATES);

    private static final Set<String> SIZING_METHOD =
            Set.of("least-cost.bound", "least-cost.limits", "least-cost.own-differential");

    private final List<Message> texts;
    private final List<String> stored;
    private final Language language;

    private CostBasis(@Nullable List<Message> texts, List<String> stored, Language language) {
        this.texts = texts == null ? List.of() : texts;
        this.stored = stored;
        this.language = language;
    }

    public static CostBasis of(Design design, Language language) {
        return new CostBasis(design.assumptionTexts(), design.assumptions(), language);
    }

    public static CostBasis of(StudyResult result, Language language) {
        return new CostBasis(result.assumptionTexts(), result.assumptions(), language);
    }

    /** First what default prices are good for and which are used, then what the costs leave out or take on trust. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(worded(DEFAULT_PRICES::equals));
        if (warnings.isEmpty()) {
            warnings.add(language.render(Message.of("cost-report.no-estimate")));
        }
        warnings.addAll(worded(key -> key.startsWith(AREA) && !key.equals(DEFAULT_PRICES) && !METHOD.contains(key)));
        return warnings;
    }

    /** Why least-cost sizing saves what it does, or has no lower bound. */
    List<String> sizing() {
        return worded(key -> key.startsWith("least-cost.") && !SIZING_METHOD.contains(key));
    }

    /** On the items' lives and upkeep. */
    public List<String> lives() {
        return worded(LIVES::equals);
    }

    /** On how the year's loss and electricity were estimated. */
    public List<String> estimates() {
        return worded(ESTIMATES::equals);
    }

    private List<String> worded(Predicate<String> key) {
        return IntStream.range(0, Math.min(texts.size(), stored.size()))
                .filter(i -> key.test(texts.get(i).key()))
                .mapToObj(i -> language.render(texts.get(i), stored.get(i)))
                .toList();
    }
}
