package teplo.gateway.pipeline;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Severity;
import teplo.contracts.project.Connection;

/** What a cheaper design is held to against the design by the rules: its errors, thin margins and heating exchangers. */
record Soundness(List<Check> checks, long independent) {
    static Soundness of(Design design) {
        return new Soundness(
                design.checks().stream()
                        .filter(check -> check.severity() == Severity.ERROR
                                || check.rule().equals("thin-margin"))
                        .toList(),
                independent(design.buildings()));
    }

    static long independent(List<BuildingDesign> buildings) {
        return buildings.stream()
                .filter(building -> building.substation().connection() == Connection.INDEPENDENT)
                .count();
    }

    boolean has(String rule) {
        return checks.stream().anyMatch(check -> check.rule().equals(rule));
    }

    boolean isAsGoodAs(Soundness other) {
        return independent <= other.independent
                && checks.stream().allMatch(check -> other.checks.stream().anyMatch(theirs -> covers(theirs, check)));
    }

    /** An error may not spread. Two routes name their nodes and pipes differently, so those are only counted. */
    private static boolean covers(Check theirs, Check own) {
        return theirs.rule().equals(own.rule())
                && theirs.severity() == own.severity()
                && (own.severity() != Severity.ERROR
                        || (theirs.subjects().size() >= own.subjects().size()
                                && buildings(theirs).containsAll(buildings(own))));
    }

    private static Set<String> buildings(Check check) {
        return Stream.ofNullable(check.places())
                .flatMap(List::stream)
                .filter(place -> place.kind() == ElementKind.BUILDING)
                .map(Check.Place::id)
                .collect(Collectors.toSet());
    }
}
