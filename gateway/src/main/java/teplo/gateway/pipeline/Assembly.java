package teplo.gateway.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Material;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Season;
import teplo.contracts.design.Severity;
import teplo.contracts.design.Site;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Summary;
import teplo.contracts.design.Worked;
import teplo.contracts.project.Project;
import teplo.contracts.stage.CostStage;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Loads;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.stage.SubstationStage;
import teplo.text.Language;
import teplo.text.Message;

/** Puts the stages' answers together as one design. */
record Assembly(Project project, Results results) {
    private static final Findings.Rule UNSETTLED =
            Findings.Rule.error("no-convergence", Message.of("design.unsettled-remedy"));

    Design design() {
        NetworkStage.Answer network = results.network();
        Site site = results.site().site();
        List<BuildingDesign> buildings = results.buildings();
        List<PipeDesign> pipes = network == null ? List.of() : network.pipes();
        Findings findings = findings();
        List<Material> bill = Specification.of(findings.lines());
        CostStage.Answer costed = results.costs();
        List<Check> checks = findings.checks();
        return new Design(
                Design.FORMAT_VERSION,
                project.name(),
                project.description(),
                summary(buildings, pipes, checks),
                checks,
                Language.ENGLISH.render(findings.assumptions()),
                findings.assumptions(),
                site,
                results.site().schedule(),
                results.season().loadDuration(),
                results.season().season(),
                project.network() == null ? null : project.network().crs(),
                network == null ? null : network.hydraulics(),
                sources(),
                costed == null ? bill : Specification.charged(bill, costed.charges()),
                findings.worked().stream()
                        .sorted(Comparator.comparing(Worked::kind)
                                .thenComparing(worked -> worked.kind() == Worked.Kind.PIPE ? "" : worked.id()))
                        .toList(),
                buildings,
                network == null ? List.of() : network.nodes(),
                pipes,
                network == null || network.devices().isEmpty() ? null : network.devices(),
                network == null ? null : network.construction(),
                costed == null ? null : costed.costs());
    }

    /** Each with its plant. */
    List<SourceDesign> sources() {
        NetworkStage.Answer network = results.network();
        List<SourceDesign> states = network == null ? localSources().designs() : network.sources();
        Season.Annual annual = results.season().season().annual();
        return IntStream.range(0, states.size())
                .mapToObj(s -> results.plants().get(s).at(states.get(s), annual))
                .toList();
    }

    private LocalSources localSources() {
        return new LocalSources(project.sources(), results.site().site(), results.buildings());
    }

    private Findings findings() {
        Findings.Builder findings = results.findings();
        for (SubstationStage.Change change : results.unsettled()) {
            String id = project.buildings().get(change.index()).id();
            findings.fail(
                    UNSETTLED,
                    ElementKind.BUILDING,
                    id,
                    0,
                    Message.of("design.unsettled").name("building", id));
        }
        if (project.network() == null) {
            localSources().check(findings);
        }
        if (results.plants().stream().anyMatch(plant -> plant.boilers() != null)
                && !results.delivered().equals(results.loads())) {
            findings.assume(Message.of("boiler.whole-loads"));
        }
        if (results.costs() != null && results.fallsShort()) {
            findings.assume(Message.of("costs.whole-loads"));
        }
        findings.assume(Message.of("design.no-stress-analysis"));
        for (String name : Overrides.of(project.catalogues()).names()) {
            findings.assume(Message.of("design.catalogue-changed").name("catalogue", name));
        }
        return findings.build();
    }

    private Summary summary(List<BuildingDesign> buildings, List<PipeDesign> pipes, List<Check> checks) {
        Loads loads = results.loads();
        double lossKw = pipes.stream()
                        .mapToDouble(pipe ->
                                pipe.supply().heatLossW() + pipe.returnLine().heatLossW())
                        .sum()
                / 1000;
        Season.Annual annual = results.season().season().annual();
        int errors = (int) checks.stream()
                .filter(check -> check.severity() == Severity.ERROR)
                .count();
        return new Summary(
                loads.heatingKw(),
                loads.ventilationKw(),
                loads.hotWaterKw(),
                lossKw,
                buildings.stream().mapToDouble(BuildingDesign::heatKw).sum() + lossKw,
                buildings.stream().mapToDouble(BuildingDesign::flowKgS).sum(),
                annual == null ? null : annual.totalMwh(),
                buildings.size(),
                pipes.size(),
                pipes.stream().mapToDouble(PipeDesign::lengthM).sum(),
                errors,
                checks.size() - errors);
    }
}
