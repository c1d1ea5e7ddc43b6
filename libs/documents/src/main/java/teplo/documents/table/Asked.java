package teplo.documents.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.study.BuildingMode;
import teplo.contracts.study.CapacityRequest;
import teplo.contracts.study.Conditions;
import teplo.contracts.study.OutagesRequest;
import teplo.contracts.study.StateRequest;
import teplo.contracts.study.StudyKind;
import teplo.contracts.study.SurgeRequest;
import teplo.contracts.study.Switching;
import teplo.contracts.study.VariantsRequest;
import teplo.contracts.study.YearRequest;
import teplo.documents.study.Study;
import teplo.text.Language;
import teplo.text.Message;
import teplo.text.Text;

/** A study's request, with what stands in for each field that it leaves out. */
public final class Asked {
    private static final int NAMED_IDS = 12;
    /** A figure that the user gave is shown as it was given. */
    private static final int DIGITS = 8;

    private final Language language;
    private final List<Setting> settings = new ArrayList<>();

    /** Its values are one number, or worded texts, or ids. */
    private record Setting(String name, String unit, List<?> values) {}

    private record Row(String name, Object value) {}

    public Asked(Study study, Language language) {
        this.language = language;
        ids("Project", List.of(study.design().name()));
        number("Revision", study.revision(), "");
        word("Study", Text.name(study.result().kind()));
        double designC = study.design().site().designOutdoorC();
        switch (study.result().kind()) {
            case STATE -> state((StateRequest) study.request(), designC);
            case YEAR -> year((YearRequest) study.request());
            case OUTAGES -> outages((OutagesRequest) study.request(), designC);
            case CAPACITY -> capacity((CapacityRequest) study.request(), designC);
            case SURGE -> surge((SurgeRequest) study.request(), designC);
            case VARIANTS -> variants((VariantsRequest) study.request());
        }
        Double groundC = study.request().switching().groundC();
        if (groundC != null) {
            number("Ground temperature", groundC, "°C");
        }
        if (study.result().kind() != StudyKind.VARIANTS) {
            switching(study.request().switching());
        }
    }

    /** A line for each setting; a long list of ids is cut. */
    public List<Fact> facts() {
        return settings.stream()
                .map(setting -> new Fact(setting.name, shown(setting)))
                .toList();
    }

    /** A row for each value. */
    Table<?> table() {
        List<Row> rows = new ArrayList<>();
        for (Setting setting : settings) {
            String name = setting.unit.isEmpty() ? setting.name : setting.name + ", " + setting.unit;
            setting.values.forEach(value -> rows.add(new Row(name, value)));
        }
        return Table.of("request", "Request", rows, language)
                .text("Setting", Row::name)
                .text("Value", Row::value)
                .build();
    }

    private String shown(Setting setting) {
        if (setting.values.get(0) instanceof Number number) {
            return Text.number(number.doubleValue(), DIGITS) + (setting.unit.isEmpty() ? "" : "\u00A0" + setting.unit);
        }
        List<String> named =
                setting.values.stream().limit(NAMED_IDS).map(Object::toString).toList();
        return Particulars.ids(named, setting.values.size(), language);
    }

    private void state(StateRequest request, double designC) {
        conditions(request.conditions(), designC);
        mode(request.buildings());
    }

    private void year(YearRequest request) {
        YearRequest.Hours hours = request.hours();
        if (hours == null) {
            sentence("Weather", Message.of("study-report.asked.season"));
        } else {
            number("Hours given", hours.outdoorC().size(), "");
            number("Coldest hour", Collections.min(hours.outdoorC()), "°C");
            number("Warmest hour", Collections.max(hours.outdoorC()), "°C");
        }
        mode(request.buildings());
        flag("Every distinct hour solved", request.exact());
    }

    private void outages(OutagesRequest request, double designC) {
        number("Outdoor temperature, the design's", designC, "°C");
        optional(
                "Flow needed by buildings that state none",
                request.emergencyPercent(),
                "%",
                Message.of("study-report.asked.by-weather"));
        flag("Buildings take no more than they need", request.rationed());
        flag("Pipes widened to bear outages", request.resize());
    }

    private void capacity(CapacityRequest request, double designC) {
        conditions(request.conditions(), designC);
        flag("The design's peak flow tried too", request.conditions().outdoorC() == null);
        ids("Nodes", request.nodes(), Message.of("study-report.asked.all-nodes"));
        number("Differential that the new load needs", request.requiredDifferentialKpa(), "kPa");
        number("Highest velocity", request.maxVelocityMS(), "m/s");
        optional(
                "Highest specific loss",
                request.maxSpecificLossPaM(),
                "Pa/m",
                Message.of("study-report.asked.no-limit"));
    }

    private void surge(SurgeRequest request, double designC) {
        conditions(request.conditions(), designC);
        List<String> trip = request.trip();
        if (trip != null && trip.isEmpty()) {
            word("Pumps that trip", "none");
        } else {
            ids("Pumps that trip", trip, Message.of("study-report.asked.all-sources"));
        }
        number("Time followed", request.durationS(), "s");
        number("Time step", request.stepS(), "s");
        optional("Speed of the wave", request.waveSpeedMS(), "m/s", Message.of("study-report.asked.by-pipe"));
        optional("Time to half speed", request.rundownS(), "s", Message.of("study-report.asked.by-inertia"));
        flag("A vessel holds the return pressure", request.vessel());
    }

    private void variants(VariantsRequest request) {
        ids(
                "Variants beside base",
                request.variants().stream().map(VariantsRequest.Variant::id).toList());
        ids("Optional buildings", request.optional());
    }

    private void conditions(Conditions conditions, double designC) {
        Double outdoorC = conditions.outdoorC();
        if (outdoorC == null) {
            number("Outdoor temperature, the design's", designC, "°C");
        } else {
            number("Outdoor temperature", outdoorC, "°C");
        }
        optional("Supply at the sources", conditions.supplyC(), "°C", Message.of("study-report.asked.as-project"));
        number("Hot water, against its mean", conditions.hotWaterFactor(), "");
    }

    private void mode(BuildingMode mode) {
        sentence("Buildings", Message.of("study-report.asked.mode").term("mode", mode));
    }

    private void switching(Switching switching) {
        int before = settings.size();
        ids("Pipes closed", switching.closedPipes());
        ids("Pipes opened", switching.openPipes());
        ids("Stopped", switching.stopped());
        for (Switching.Setting source : switching.sources()) {
            ofSource(source, "differential", source.differentialKpa(), "kPa");
            ofSource(source, "flow", source.flowKgS(), "kg/s");
            ofSource(source, "supply", source.supplyC(), "°C");
            ofSource(source, "pumps", source.pumpCount(), "");
        }
        if (settings.size() == before) {
            sentence("Switching", Message.of("study-report.asked.as-project"));
        }
    }

    private void ofSource(Switching.Setting source, String what, @Nullable Number value, String unit) {
        if (value != null) {
            Message name = Message.of("study-report.asked.of-source")
                    .term("what", what)
                    .name("source", source.id());
            settings.add(new Setting(language.render(name), language.label(unit), List.of(value)));
        }
    }

    private void number(String label, Number value, String unit) {
        settings.add(new Setting(language.label(label), language.label(unit), List.of(value)));
    }

    private void optional(String label, @Nullable Double value, String unit, Message otherwise) {
        if (value == null) {
            sentence(label, otherwise);
        } else {
            number(label, value, unit);
        }
    }

    private void ids(String label, @Nullable List<String> ids, Message otherwise) {
        ids(label, ids == null ? List.of(language.render(otherwise)) : ids);
    }

    private void ids(String label, List<String> ids) {
        if (!ids.isEmpty()) {
            settings.add(new Setting(language.label(label), "", ids));
        }
    }

    private void sentence(String label, Message value) {
        ids(label, List.of(language.render(value)));
    }

    private void flag(String label, boolean value) {
        word(label, value ? "yes" : "no");
    }

    private void word(String label, String word) {
        ids(label, List.of(language.label(word)));
    }
}
