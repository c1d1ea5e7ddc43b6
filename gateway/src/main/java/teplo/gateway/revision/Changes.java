package teplo.gateway.revision;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Substation;
import teplo.contracts.json.Json;
import teplo.documents.table.Equipment;
import teplo.text.Language;
import teplo.text.Text;

/** What differs between two revisions' designs. Numbers differ when they do by more than 0.05 %. */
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

    /** The figures of one design that one list compares. */
    private static final class Figures {
        private final Map<Key, Object> values = new LinkedHashMap<>();

        Figures put(String id, String field, @Nullable Object value) {
            if (value != null) {
                values.put(new Key(id, field), value instanceof Enum<?> constant ? Text.name(constant) : value);
            }
            return this;
        }
    }

    public static Changes between(int from, Design before, int to, Design after, Language language) {
        Function<BiConsumer<Design, Figures>, List<Change>> compare = collect -> {
            Figures old = new Figures();
            Figures now = new Figures();
            collect.accept(before, old);
            collect.accept(after, now);
            return Stream.concat(now.values.keySet().stream(), old.values.keySet().stream())
                    .distinct()
                    .filter(key -> !same(old.values.get(key), now.values.get(key)))
                    .map(key -> new Change(key.id, key.field, old.values.get(key), now.values.get(key)))
                    .toList();
        };
        return new Changes(
                from,
                to,
                compare.apply(Changes::summary),
                compare.apply(Changes::loads),
                compare.apply(Changes::pipes),
                compare.apply(Changes::equipment),
                compare.apply((design, figures) -> design.billOfMaterials()
                        .forEach(line -> figures.put(line.item(), line.unit(), line.quantity()))),
                compare.apply((design, figures) -> design.checks()
                        .forEach(check -> check.subjects()
                                .forEach(place -> figures.put(place, check.rule(), check.severity())))));
    }

    private static boolean same(@Nullable Object a, @Nullable Object b) {
        return (a instanceof Double x && b instanceof Double y)
                ? Math.abs(x - y) <= SAME * Math.max(Math.abs(x), Math.abs(y))
                : Objects.equals(a, b);
    }

    private static void summary(Design design, Figures figures) {
        Json.TEXT
                .<ObjectNode>valueToTree(design.summary())
                .properties()
                .forEach(field ->
                        figures.put("", field.getKey(), field.getValue().numberValue()));
        figures.put("", "supplyC", design.site().supplyC())
                .put("", "returnC", design.site().returnC());
        design.sources()
                .forEach(source -> figures.put(source.id(), "heatKw", source.heatKw())
                        .put(source.id(), "differentialKpa", source.differentialKpa())
                        .put(source.id(), "returnPressureKpa", source.returnPressureKpa()));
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
                    .put(pipe.id(), "lengthM", pipe.lengthM())
                    .put(pipe.id(), "closed", pipe.closed())
                    .put(
                            pipe.id(),
                            "insulationMm",
                            pipe.insulation() == null ? null : pipe.insulation().supplyMm());
        }
    }

    private static void equipment(Design design, Figures figures) {
        for (SourceDesign source : design.sources()) {
            figures.put(source.id(), "boilers", source.boilers() == null ? null : Equipment.of(source.boilers()));
            source.pumps().forEach(pump -> figures.put(source.id(), pump.role() + " pumps", Equipment.of(pump)));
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
                                            + one.orifice().drillMm() + " mm")
                    .put(id, "meter", one.meter() == null ? null : Equipment.of(one.meter()))
                    .put(id, "airHeaters", one.airHeaters() == null ? null : Equipment.of(one.airHeaters()));
            one.exchangers()
                    .forEach(heater -> figures.put(
                            id, Text.name(heater.role()) + " heater", heater.parallelUnits() + " × " + heater.model()));
        }
    }
}
