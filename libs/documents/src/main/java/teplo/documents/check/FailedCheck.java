package teplo.documents.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.text.Language;

/**
 * A check as a reader needs it: each of its remedies with the elements that it mends.
 *
 * @param remedies that of the worst place first
 */
public record FailedCheck(Check stored, List<Remedy> remedies) {
    /**
     * One remedy of a check.
     *
     * @param message about the worst of its places, which is the first
     */
    public record Remedy(String message, String remedy, List<Place> places) {}

    /**
     * An element that fails.
     *
     * @param message its own; a design of the first release has only that of a check's worst place
     */
    public record Place(
            ElementKind kind, String id, @Nullable String message) {}

    public static List<FailedCheck> all(Design design, Language language) {
        return all(design.checks(), design, language);
    }

    /** Checks of the design, or of a study of it. */
    public static List<FailedCheck> all(List<Check> checks, Design design, Language language) {
        ReleasedKinds kinds = new ReleasedKinds(design);
        return checks.stream()
                .map(check -> new FailedCheck(
                        check,
                        check.places() == null
                                ? List.of(released(check, kinds))
                                : remedies(check, check.places(), language)))
                .toList();
    }

    /** Every place, remedy by remedy. */
    public List<Place> places() {
        return remedies.stream().flatMap(remedy -> remedy.places.stream()).toList();
    }

    private static List<Remedy> remedies(Check check, List<Check.Place> places, Language language) {
        return places.stream()
                .collect(Collectors.groupingBy(
                        place -> Optional.ofNullable(place.remedyText()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(mended -> remedy(check, mended, language))
                .toList();
    }

    private static Remedy remedy(Check check, List<Check.Place> mended, Language language) {
        Check.Place worst = mended.get(0);
        return new Remedy(
                language.render(worst.text(), worst.message()),
                worst.remedy() == null
                        ? language.render(check.remedyText(), check.remedy())
                        : language.render(worst.remedyText(), worst.remedy()),
                mended.stream()
                        .map(place ->
                                new Place(place.kind(), place.id(), language.render(place.text(), place.message())))
                        .toList());
    }

    private static Remedy released(Check check, ReleasedKinds kinds) {
        List<String> ids = check.subjects();
        return new Remedy(
                check.message(),
                check.remedy(),
                IntStream.range(0, ids.size())
                        .mapToObj(i ->
                                new Place(kinds.of(check, ids.get(i)), ids.get(i), i == 0 ? check.message() : null))
                        .toList());
    }
}
