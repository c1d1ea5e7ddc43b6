package teplo.gateway.revision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Construction;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Design;
import teplo.contracts.design.Device;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.Fuel;
import teplo.contracts.design.InstalledPumps;
import teplo.contracts.design.Material;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Substation;
import teplo.contracts.design.Summary;
import teplo.documents.table.Counts;
import teplo.documents.table.DeviceWords;
import teplo.documents.table.Equipment;
import teplo.documents.table.EquipmentTables;
import teplo.text.Language;
import teplo.text.Message;
import teplo.text.Text;

/**
 * What differs between two revisions' designs. Numbers differ when they do by more than 0.05 %. Only what both designs'
 * releases store is compared, and words are compared in English, so a design does not differ for having gained fields.
 */
public record Changes(
        int from,
        int to,
        List<Change> summary,
        List<Change> loads,
        List<Change> pipes,
        List<Change> equipment,
        List<Change> quantities,
        List<Change> checks) {
    private static final double SAME = 5e-4;

    /** One figure of one element; {@code from} is absent for what is new, and {@code to} for what is gone. */
    public record Change(
            String id,
            String field,
            @Nullable Object from,
            @Nullable Object to) {}

    private record Key(String id, String field) {}

    /** A figure as it is compared, and as a reader is shown it. */
    private record Figure(Object compared, Key shownKey, Object shown) {}

    /** The figures of one design that one list compares. */
    private static final class Figures {
        private final Language language;
        /** Whether both designs have construction, equipment and the bill's keys, which the first release's lack. */
        private final boolean buildable;

        private final Map<Object, Figure> byKey = new LinkedHashMap<>();

        Figures(Language language, boolean buildable) {
            this.language = language;
            this.buildable = buildable;
        }

        Figures put(String id, String field, @Nullable Object value) {
            if (value instanceof Message message) {
                return put(id, field, message.english(), language.render(message));
            }
            if (value instanceof Enum<?> constant) {
                return put(id, field, Text.name(constant), language.label(Text.name(constant)));
            }
            return value == null ? this : put(id, field, value, value);
        }

        Figures put(String id, String field, Object compared, Object shown) {
            Key key = new Key(id, field);
            byKey.put(key, new Figure(compared, key, shown));
            return this;
        }

        void put(Material line) {
            Key shownKey = new Key(
                    language.render(line.itemText(), line.item()), language.render(line.unitText(), line.unit()));
            Object key = buildable
                    ? Arrays.asList(line.kind(), line.nominalDiameterMm(), line.size(), line.variant())
                    : new Key(line.item(), line.unit());
            byKey.put(key, new Figure(line.quantity(), shownKey, line.quantity()));
        }

        void put(String id, List<Device> equipment) {
            if (buildable) {
                for (Device device : equipment) {
                    String field = Text.name(device.kind());
                    put(id, device.role() == null ? field : device.role() + " " + field, DeviceWords.choice(device));
                }
            }
        }

        List<Change> since(Figures earlier) {
            List<Change> changes = new ArrayList<>();
            byKey.forEach((key, now) -> {
                Figure old = earlier.byKey.get(key);
                if (old == null || !same(old.compared, now.compared)) {
                    changes.add(
                            new Change(now.shownKey.id, now.shownKey.field, old == null ? null : old.shown, now.shown));
                }
            });
            earlier.byKey.forEach((key, old) -> {
                if (!byKey.containsKey(key)) {
                    changes.add(new Change(old.shownKey.id, old.shownKey.field, old.shown, null));
                }
            });
            return changes;
        }
    }

    public static Changes between(int from, Design before, int to, Design after, Language language) {
        boolean buildable = buildable(before) && buildable(after);
        Function<BiConsumer<Design, Figures>, List<Change>> compare = collect -> {
            Figures old = new Figures(language, buildable);
            Figures now = new Figures(language, buildable);
            collect.accept(before, old);
            collect.accept(after, now);
            return now.since(old);
        };
        return new Changes(
                from,
                to,
                compare.apply(Changes::summary),
                compare.apply(Changes::loads),
                compare.apply(Changes::pipes),
                compare.apply(Changes::equipment),
                compare.apply((design, figures) -> design.billOfMaterials().forEach(figures::put)),
                compare.apply((design, figures) -> design.checks()
                        .forEach(check -> check.subjects()
                                .forEach(place -> figures.put(place, check.rule(), check.severity())))));
    }

    private static boolean buildable(Design design) {
        return design.billOfMaterials().stream().allMatch(line -> line.position() != null);
    }

    private static boolean same(Object a, Object b) {
        return (a instanceof Double x && b instanceof Double y)
                ? Math.abs(x - y) <= SAME * Math.max(Math.abs(x), Math.abs(y))
                : a.equals(b);
    }

    private static void summary(Design design, Figures figures) {
        Summary summary = design.summary();
        figures.put("", "heatingKw", summary.heatingKw())
                .put("", "ventilationKw", summary.ventilationKw())
                .put("", "hotWaterKw", summary.hotWaterKw())
                .put("", "networkLossKw", summary.networkLossKw())
                .put("", "sourceKw", summary.sourceKw())
                .put("", "flowKgS", summary.flowKgS())
                .put("", "annualMwh", summary.annualMwh())
                .put("", "buildings", summary.buildings())
                .put("", "pipes", summary.pipes())
                .put("", "routeLengthM", summary.routeLengthM())
                .put("", "errors", summary.errors())
                .put("", "warnings", summary.warnings());
        figures.put("", "supplyC", design.site().supplyC())
                .put("", "returnC", design.site().returnC());
        design.sources()
                .forEach(source -> figures.put(source.id(), "heatKw", source.heatKw())
                        .put(source.id(), "differentialKpa", source.differentialKpa())
                        .put(source.id(), "returnPressureKpa", source.returnPressureKpa()));
        design.lineDevices()
                .forEach(device -> figures.put(device.id(), "status", device.status())
                        .put(device.id(), "flowKgS", device.flowKgS())
                        .put(device.id(), "inletKpa", device.inletKpa())
                        .put(device.id(), "outletKpa", device.outletKpa()));
        if (figures.buildable) {
            built(design, figures);
            costs(design.costs(), figures);
        }
    }

    /** Amounts stand under their currency, so those of two currencies are never set side by side. */
    private static void costs(@Nullable Costs costs, Figures figures) {
        if (costs != null) {
            figures.put(costs.currency(), "capital", costs.capital())
                    .put(costs.currency(), "networkCost", costs.networkCost())
                    .put(costs.currency(), "lifeCycleCost", costs.lifeCycleCost())
                    .put(costs.currency(), "levelisedCostPerMwh", costs.levelisedCostPerMwh())
                    .put(costs.currency(), "npv", costs.npv())
                    .put("", "co2TPerYear", costs.co2TPerYear());
        }
    }

    private static void built(Design design, Figures figures) {
        for (SourceDesign source : design.sources()) {
            Fuel fuel = source.fuel();
            if (fuel != null) {
                figures.put(source.id(), "fuel", fuel.name() + ", " + fuel.unit())
                        .put(source.id(), "fuelPerPeakHour", fuel.peakPerHour())
                        .put(source.id(), "fuelPerYear", fuel.perYear());
            }
        }
        Construction construction = design.construction();
        if (construction != null) {
            Counts counts = Counts.of(construction.fittings());
            figures.put("", "compensatorPairs", counts.compensatorPairs())
                    .put("", "offsetPairs", counts.offsetPairs())
                    .put("", "anchors", counts.anchors())
                    .put("", "valvePairs", counts.valvePairs())
                    .put("", "chambers", counts.chambers());
        }
    }

    private static void loads(Design design, Figures figures) {
        design.buildings()
                .forEach(one -> figures.put(one.id(), "heatingKw", one.heatingKw())
                        .put(one.id(), "ventilationKw", one.ventilationKw())
                        .put(one.id(), "hotWaterKw", one.hotWaterKw()));
    }

    private static void pipes(Design design, Figures figures) {
        for (PipeDesign pipe : design.pipes()) {
            figures.put(pipe.id(), "nominalDiameterMm", pipe.nominalDiameterMm())
                    .put(pipe.id(), "innerDiameterMm", pipe.nominalDiameterMm() == null ? pipe.innerDiameterMm() : null)
                    .put(pipe.id(), "pipeSeries", pipe.pipeSeries())
                    .put(pipe.id(), "lengthM", pipe.lengthM())
                    .put(pipe.id(), "closed", pipe.closed())
                    .put(
                            pipe.id(),
                            "insulationMm",
                            pipe.insulation() == null ? null : pipe.insulation().supplyMm())
                    .put(pipe.id(), "heatLossWM", pipe.heatLossWM());
        }
    }

    private static void installed(String id, @Nullable InstalledPumps pumps, Figures figures) {
        if (pumps != null) {
            figures.put(id, "installedPumps", pumps.count())
                    .put(id, "shutOffHeadM", pumps.shutOffHeadM())
                    .put(id, "ratedFlowM3H", pumps.ratedFlowM3H())
                    .put(id, "pumpsRunning", pumps.winter().running())
                    .put(id, "speedPercent", pumps.winter().speedPercent())
                    .put(id, "electricityKw", pumps.winter().electricityKw());
        }
    }

    private static void equipment(Design design, Figures figures) {
        for (SourceDesign source : design.sources()) {
            figures.put(source.id(), "boilers", source.boilers() == null ? null : Equipment.of(source.boilers()));
            source.pumps().forEach(pump -> figures.put(source.id(), pump.role() + " pumps", Equipment.of(pump)));
            figures.put(source.id(), EquipmentTables.of(source));
            installed(source.id(), source.installedPumps(), figures);
        }
        for (DeviceDesign device : design.lineDevices()) {
            figures.put(device.id(), "kind", device.kind())
                    .put(device.id(), "pipe", device.pipe())
                    .put(device.id(), "line", device.line())
                    .put(device.id(), "node", device.node())
                    .put(device.id(), "reversed", device.reversed() ? true : null)
                    .put(device.id(), "pressureKpa", device.pressureKpa());
            installed(device.id(), device.pumps(), figures);
        }
        for (BuildingDesign building : design.buildings()) {
            String id = building.id();
            Substation one = building.substation();
            figures.put(id, "connection", one.connection())
                    .put(id, "hotWaterScheme", one.hotWaterScheme())
                    .put(id, "elevator", one.elevator() == null ? null : Equipment.of(one.elevator()))
                    .put(
                            id,
                            "orifice",
                            one.orifice() == null
                                    ? null
                                    : one.orifice().plateCount() + " × "
                                            + one.orifice().drillMm() + " " + figures.language.label("mm"))
                    .put(id, "meter", one.meter() == null ? null : Equipment.of(one.meter()))
                    .put(id, "airHeaters", one.airHeaters() == null ? null : Equipment.of(one.airHeaters()));
            figures.put(id, EquipmentTables.of(building));
            one.exchangers()
                    .forEach(heater -> figures.put(
                            id,
                            Text.name(heater.role()) + " heater",
                            heater.parallelUnits() + " × " + heater.model(),
                            heater.parallelUnits() + " × " + Equipment.model(heater, figures.language)));
        }
    }
}
