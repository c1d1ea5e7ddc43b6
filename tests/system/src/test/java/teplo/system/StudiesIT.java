package teplo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teplo.system.fixture.Api;
import teplo.system.fixture.Checkout;
import teplo.system.fixture.Command;
import teplo.system.fixture.Districts;
import teplo.system.fixture.Launcher;
import teplo.system.fixture.SharedStack;
import teplo.system.fixture.TokenGateway;
import teplo.system.fixture.TokenGateway.Owner;

/** The routes and the command of studies. */
class StudiesIT {
    private static final String STATE = "{kind: state, outdoorC: -5}";

    private final Api api = SharedStack.gateway();

    private static String designed(Api client, JsonNode project) {
        String path = client.submit(project);
        client.design(path);
        return path;
    }

    @Test
    void aStudyIsOfOneRevisionAndIsListedAndDeleted() {
        String project = designed(api, Districts.comb(3, 1));
        api.with("If-Match", "1")
                .send("PATCH", project, "buildings: [{id: b0, heatingKw: 400}]".getBytes(StandardCharsets.UTF_8))
                .expect(202);
        api.design(project);

        String latest = api.study(project, "kind: state");
        String first = api.post(project + "/studies?revision=1", Api.JSON, "{\"kind\": \"state\"}")
                .expect(202)
                .header("Location");

        Map.of(first, 1, latest, 2).forEach((study, revision) -> {
            JsonNode design = api.get(project + "/design?revision=" + revision).json();
            assertThat(api.result(study).json().at("/summary/sourceKw").asDouble())
                    .isCloseTo(design.at("/summary/sourceKw").asDouble(), within(0.1));
            assertThat(api.get(study).json().get("revision").asInt()).isEqualTo(revision);
        });
        assertThat(api.get(project + "/studies").json().get("items"))
                .containsExactly(api.get(first).json(), api.get(latest).json());
        assertThat(api.get(project + "/studies?revision=2").json().get("items"))
                .containsExactly(api.get(latest).json());
        assertThat(api.get("/q/metrics").text()).contains("teplo_studies_total");

        api.delete(first).expect(204);
        api.get(first + "/result").expect(404);
        assertThat(api.get(project + "/studies").json().get("total").asInt()).isOne();
        api.delete(project).expect(204);
        api.get(latest).expect(404);
    }

    @Test
    void aRefusalNamesItsFieldAtOnceOrOnceTheNetworkIsKnown() {
        String project = designed(api, Districts.comb(3, 1));
        String studies = project + "/studies";

        Map.of("kind: flood", "kind", "{kind: state, outdorC: 0}", "outdorC", "{kind: surge, stepS: 1}", "stepS")
                .forEach((request, field) -> assertThat(
                                api.post(studies, Api.YAML, request).expect(400).refusedFields())
                        .containsExactly(field));
        assertThat(api.post(studies + "?kind=year", Api.YAML, STATE).expect(400).refusedFields())
                .containsExactly("kind");
        assertThat(api.post(designed(api, Districts.houses(1, 1)) + "/studies", Api.YAML, STATE)
                        .expect(400)
                        .refusedFields())
                .containsExactly("network");
        assertThat(api.get(studies).json().get("items")).isEmpty();

        String late = api.study(project, "{kind: state, closedPipes: [p0, p9]}");
        assertThat(api.await(late).get("refused").asBoolean()).isTrue();
        assertThat(api.get(late + "/result").expect(409).refusedFields()).containsExactly("closedPipes[1]");
    }

    @Test
    void variantsAreDesignedAnewAndEachResultIsAProjectToSubmit() {
        ObjectNode town = Districts.comb(3, 1);
        town.putObject("economics").put("heatPricePerMwh", 90);
        String project = designed(api, town);
        assertThat(api.post(
                                project + "/studies",
                                Api.YAML,
                                "{kind: variants, variants: [{id: a, regime: {supplyC: 900}}]}")
                        .expect(400)
                        .refusedFields())
                .containsExactly("variants[0].regime.supplyC");

        String study = api.study(project, """
                kind: variants
                optional: [b2]
                variants:
                  - {id: cheap, economics: {heatPricePerMwh: 10}}
                  - {id: odd, network: {defaults: {nominalDiameterMm: 77}}}
                """);
        JsonNode result = api.result(study).json();

        assertThat(result.get("best").asText()).isEqualTo("base");
        assertThat(result.at("/variants/1/leftOut/0").asText()).isEqualTo("b2");
        assertThat(result.at("/variants/2/errors/0").asText()).isEqualTo("not-designed");
        assertThat(api.design(api.submit(result.at("/variants/1/project")))
                        .json()
                        .get("costs"))
                .isEqualTo(result.at("/variants/1/costs"));
        assertThat(api.get(study + "/report.html").expect(200).text()).contains("The best variant is base");
        assertThat(api.get(project).json().get("revision").asInt()).isOne();
    }

    @Test
    void aRepeatUnderOneKeyIsTheSameStudy() {
        String project = designed(api, Districts.comb(3, 1));
        Api keyed = api.with("Idempotency-Key", "mild");

        assertThat(keyed.study(project, STATE)).isEqualTo(keyed.study(project, STATE));
        keyed.post(project + "/studies", Api.YAML, "kind: year").expect(409);
        assertThat(api.get(project + "/studies").json().get("total").asInt()).isOne();
    }

    @Test
    void aTokenSeesOnlyItsOwnStudies() {
        Api north = TokenGateway.as(Owner.NORTH);
        Api south = TokenGateway.as(Owner.SOUTH);
        String project = designed(north, Districts.comb(3, 1));
        String study = north.study(project, STATE);
        north.result(study);

        south.post(project + "/studies", Api.YAML, STATE).expect(404);
        south.get(project + "/studies").expect(404);
        south.delete(study).expect(404);
        for (String route : List.of("", "/events", "/request", "/result", "/report.html")) {
            north.get(study + route).expect(200);
            south.get(study + route).expect(404);
            TokenGateway.anonymous().get(study + route).expect(401);
        }
        north.get(study.replace(project, designed(north, Districts.comb(1, 1)))).expect(404);
    }

    @Test
    void aDesignOvertakesStudiesWhichThenGoWithTheirProject() {
        String town = designed(api, Districts.comb(60, 1));
        List<String> queued = IntStream.range(0, 30)
                .mapToObj(i -> api.study(town, "{kind: surge, durationS: 20, stepS: 0.001}"))
                .toList();

        String street = designed(api, Districts.comb(3, 2));

        assertThat(queued).anyMatch(study -> !Api.isFinal(api.get(study).json()));
        api.delete(town).expect(204);
        queued.forEach(study -> api.get(study).expect(404));
        api.result(api.study(street, STATE));
    }

    @Test
    void theCommandWritesTheResultAndItsFiles() {
        Launcher teplo = SharedStack.launcher();

        Command.Result run = teplo.run(
                        "study", Checkout.file("examples/agro-town.yaml"), "state", "{outdoorC: -5}", "--out", "mild")
                .succeeded();

        assertThat(run.out()).containsPattern("From the sources +[0-9.]+ kW");
        assertThat(teplo.home().resolve("mild").toFile().list())
                .containsExactlyInAnyOrder("study.json", "study.html", "study.pdf", "study.xlsx");
        assertThat(teplo.home().resolve("mild/study.json")).content().contains("\"outdoorC\":-5.0");
    }
}
