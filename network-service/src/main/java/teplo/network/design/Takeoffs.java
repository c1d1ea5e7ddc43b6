package teplo.network.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import teplo.contracts.design.InstalledPumps;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.LineDevice;
import teplo.contracts.stage.Article;
import teplo.contracts.stage.CostStage;
import teplo.contracts.stage.Findings;
import teplo.network.construction.Pipework;
import teplo.network.construction.Pumps;
import teplo.network.cost.Prices;
import teplo.network.model.InsulatedPair;
import teplo.network.model.LaidDevice;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;

/** Sums a costed network up for the cost stage, whose request then does not grow with the pipes. */
record Takeoffs(NetworkModel model, PipeSizes sizes, Findings.Builder findings) {
    CostStage.Takeoff of(List<PipeDesign> pipes, List<SourceDesign> sources) {
        return new CostStage.Takeoff(
                model.rules(),
                runs(pipes),
                pumps(sources),
                model.devices().stream()
                        .map(LaidDevice::given)
                        .filter(device -> device.kind() == LineDevice.Kind.BOOSTER)
                        .map(LineDevice::id)
                        .toList());
    }

    private List<CostStage.Run> runs(List<PipeDesign> pipes) {
        Map<InsulatedPair, CostStage.Trench> trenches = new HashMap<>();
        Map<CostStage.Trench, CostStage.Run> runs = new LinkedHashMap<>();
        for (int p = 0; p < pipes.size(); p++) {
            if (!model.isLink(p)) {
                PipeDesign pipe = pipes.get(p);
                CostStage.Trench trench = trenches.computeIfAbsent(sizes.pair(p), Takeoffs::trench);
                runs.merge(
                        trench,
                        new CostStage.Run(
                                trench,
                                pipe.lengthM(),
                                Objects.requireNonNull(pipe.capital()),
                                Objects.requireNonNull(pipe.lossMwh())),
                        (sum, more) -> new CostStage.Run(
                                trench,
                                sum.lengthM() + more.lengthM(),
                                sum.capital() + more.capital(),
                                sum.lossMwh() + more.lossMwh()));
            }
        }
        return List.copyOf(runs.values());
    }

    private static CostStage.Trench trench(InsulatedPair pair) {
        return new CostStage.Trench(
                Pipework.article(pair, pair.insulation().supplyMm()),
                Pipework.article(pair, pair.insulation().returnMm()),
                Prices.size(pair.tube()),
                pair.tube().series(),
                pair.spec().laying(),
                pair.spec().priceFactor() == 0);
    }

    private List<CostStage.Pumps> pumps(List<SourceDesign> sources) {
        List<CostStage.Pumps> lines = new ArrayList<>();
        for (SourceDesign source : sources) {
            InstalledPumps installed = source.installedPumps();
            if (installed != null) {
                Article article = new Pumps(model, findings).listInstalled();
                lines.add(new CostStage.Pumps(source.id(), article));
            }
            source.pumps().stream()
                    .filter(pump -> pump.role().equals("network"))
                    .forEach(pump -> lines.add(new CostStage.Pumps(source.id(), Pumps.article(pump))));
        }
        return lines;
    }
}
