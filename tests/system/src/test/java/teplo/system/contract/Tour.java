package teplo.system.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import teplo.system.fixture.Api;
import teplo.system.fixture.Checkout;
import teplo.system.fixture.Districts;
import teplo.system.fixture.Reply;
import teplo.system.fixture.SharedStack;
import teplo.system.fixture.TokenGateway;

/** Asks every route, rightly and wrongly. */
final class Tour {
    /** No example needs a back-pressure valve or takes orifices; these buildings do. */
    private static final String LOW_RETURN = """
climate: {city: tambov}
regime: {supplyC: 130, returnC: 70}
sources: [{id: plant, node: s, returnPressureKpa: 220, differentialKpa: 400}]
substations: {connection: elevator, balancing: orifice}
buildings:
  - {id: block, node: a, heatingKw: 500, storeys: 9}
  - {id: hall, node: a, heatingKw: 500, ventilationKw: 50, substation: {systemLossKpa: 3}}
network: {nodes: [{id: s}, {id: a}], pipes: [{id: p1, from: s, to: a, lengthM: 50}]}
""";

    private static final String ROOT = "/api/v1";
    private static final String PROJECT = Api.PROJECTS + "/{id}";
    private static final String CALCULATION = Api.CALCULATIONS + "/{name}";
    private static final byte[] NONE = {};
    private static final byte[] HOUSE = bytes(Districts.houses(1, 1));
    private static final String OVERLOAD = "buildings: [{id: school, heatingKw: 900}]";
    private static final String FAULTY = """
            climate: {city: tambow}
            regime: {supplyC: 60, returnC: 70}
            buildings: [{id: x, heatngKw: 5}, {id: x, heatingKw: -1}]
            """;

    private static @Nullable Tour shared;

    private final List<Exchange> successes = new ArrayList<>();
    private final String key = UUID.randomUUID().toString();
    private final Api api;
    private final String town;
    private final String house;
    private final String failed;
    private @Nullable StudyTour studies;

    Tour(Api api) {
        this.api = api;
        town = submit(api, example("agro-town.yaml"));
        house = submit(api.with("Idempotency-Key", key), example("one-building.yaml"));
        ObjectNode unknownSize = Districts.comb(3, 1);
        ((ObjectNode) unknownSize.at("/network/pipes/1")).put("nominalDiameterMm", 77);
        failed = submit(api, bytes(unknownSize));
        Stream<String> others = Stream.of("factory.yaml", "hill-town.yaml", "template/project.xlsx")
                .map(name -> submit(api, example(name)));
        Stream.concat(Stream.of(town, house), others).toList().forEach(this::readDesign);
        readDesign(submit(api, bytes(LOW_RETURN)));
        api.await(failed);
        read(PROJECT, failed);
        read(Api.PROJECTS, Api.PROJECTS + "?limit=6&offset=0");
        revise();
        readViews();
        readCalculations();
    }

    /** The tour of the shared stack, made once. Its town's second revision overloads the network of the first. */
    static synchronized Tour shared() {
        if (shared == null) {
            shared = new Tour(SharedStack.gateway());
        }
        return shared;
    }

    String town() {
        return town;
    }

    String failed() {
        return failed;
    }

    /** Made at first use, since the first release has no studies. */
    StudyTour studies() {
        if (studies == null) {
            studies = new StudyTour(api, failed);
        }
        return studies;
    }

    /** With the routes that came after the first release. */
    List<Exchange> all() {
        Stream<Exchange> later = Stream.of(ROOT + "/units")
                .map(route -> new Exchange(route, api.get(route).expect(200)));
        return Stream.of(released(TokenGateway.anonymous()).stream(), later, studies().all().stream())
                .flatMap(exchanges -> exchanges)
                .toList();
    }

    List<Exchange> released(Api withoutToken) {
        return Stream.concat(successes.stream(), errors(api, withoutToken).stream())
                .toList();
    }

    private String submit(Api client, byte[] project) {
        return Api.pathOf(keep(Api.PROJECTS, client.send("POST", Api.PROJECTS, project), 202));
    }

    private void readDesign(String project) {
        read(PROJECT, project + "?wait=120");
        Stream.of("/events", "/design", "/project", "/overview").forEach(part -> read(PROJECT + part, project + part));
    }

    private void revise() {
        Api first = api.with("If-Match", "\"1\"");
        keep(PROJECT, first.send("PATCH", town + "?from=1&pinned=true", bytes(OVERLOAD)), 202);
        readDesign(town);
        read(PROJECT + "/changes", town + "/changes?from=1&to=2");
        String spare = submit(api, zip("id,heatingKw,colour\nb1,50,red\n"));
        readDesign(spare);
        keep(PROJECT, first.send("PUT", spare, HOUSE), 202);
        api.await(spare);
        keep(PROJECT, api.with("If-Match", "2").delete(spare), 204);
    }

    private void readViews() {
        read(PROJECT + "/plan", town + "/plan?revision=1");
        read(PROJECT + "/tables/{name}", town + "/tables/loads?filter=house&sort=1&descending=true&offset=1&limit=2");
        Stream.of("building&key=school", "node&key=plant", "source&key=boiler-house", "pipe&key=" + firstPipe())
                .forEach(query -> read(PROJECT + "/element", town + "/element?kind=" + query));
        read(PROJECT + "/steps", town + "/steps?building=house-9");
        Stream.of("schedule", "flows", "returns", "load-duration", "substation", "pressures")
                .forEach(name -> read(PROJECT + "/drawings/{name}", town + "/drawings/" + name + "?building=club"));
        Stream.of("report.html", "report.pdf", "design.xlsx")
                .forEach(file -> read(PROJECT + "/{file}", house + "/" + file));
        Stream.of(
                        "drawings.pdf",
                        "drawings.dxf",
                        "network.geojson",
                        "network.dxf",
                        "network.inp",
                        "pinned-project.json")
                .forEach(file -> read(PROJECT + "/{file}", town + "/" + file));
    }

    private String firstPipe() {
        return api.get(town + "/plan").json().at("/pipes/0/id").asText();
    }

    private void readCalculations() {
        Stream.of("/services", "/project-schema").forEach(path -> read(ROOT + path, ROOT + path));
        for (JsonNode catalogue : read(ROOT + "/catalogues", ROOT + "/catalogues")) {
            read(
                    ROOT + "/catalogues/{name}",
                    ROOT + "/catalogues/" + catalogue.get("name").asText());
        }
        for (JsonNode one : read(Api.CALCULATIONS, Api.CALCULATIONS)) {
            String name = one.get("name").asText();
            String path = Api.CALCULATIONS + "/" + name + "?explain=" + name.equals("boilers");
            keep(CALCULATION, api.post(path, Api.JSON, one.get("example")), 200);
        }
    }

    /** The wrong requests, which change nothing and so may be made again. */
    List<Exchange> errors(Api client, Api withoutToken) {
        String boilers = Api.CALCULATIONS + "/boilers";
        String missing = Api.PROJECTS + "/missing";
        return List.of(
                error(400, Api.PROJECTS, client.send("POST", Api.PROJECTS, bytes(FAULTY))),
                error(400, Api.PROJECTS, client.post(Api.PROJECTS, Api.JSON, "{}")),
                error(400, Api.PROJECTS, client.send("POST", Api.PROJECTS, zip("id,heatingKw\nb1,much\n"))),
                error(
                        400,
                        Api.PROJECTS,
                        client.with("Idempotency-Key", "k".repeat(256)).send("POST", Api.PROJECTS, HOUSE)),
                error(400, Api.PROJECTS, client.get(Api.PROJECTS + "?limit=0")),
                error(401, Api.PROJECTS, withoutToken.get(Api.PROJECTS)),
                error(
                        403,
                        Api.PROJECTS,
                        client.with("Origin", "https://teplo.example").get(Api.PROJECTS)),
                error(406, Api.PROJECTS, client.with("Accept", "image/png").get(Api.PROJECTS)),
                error(409, Api.PROJECTS, client.with("Idempotency-Key", key).send("POST", Api.PROJECTS, HOUSE)),
                error(404, PROJECT, client.get(missing)),
                error(404, PROJECT, client.delete(missing)),
                error(412, PROJECT, client.with("If-Match", "7").delete(house)),
                error(412, PROJECT, client.with("If-Match", "7").send("PUT", house, HOUSE)),
                error(428, PROJECT, client.send("PUT", house, HOUSE)),
                error(428, PROJECT, client.send("PATCH", house, bytes(OVERLOAD))),
                error(409, PROJECT, client.with("If-Match", "*").send("PATCH", failed + "?pinned=true", bytes("{}"))),
                error(404, PROJECT + "/events", client.get(missing + "/events")),
                error(409, PROJECT + "/design", client.get(failed + "/design")),
                error(404, PROJECT + "/project", client.get(house + "/project?revision=9")),
                error(400, PROJECT + "/changes", client.get(town + "/changes?from=x")),
                error(404, PROJECT + "/{file}", client.get(house + "/network.dxf")),
                error(409, PROJECT + "/overview", client.get(failed + "/overview")),
                error(404, PROJECT + "/plan", client.get(house + "/plan")),
                error(404, PROJECT + "/tables/{name}", client.get(town + "/tables/x")),
                error(404, PROJECT + "/element", client.get(town + "/element?kind=pipe&key=x")),
                error(404, PROJECT + "/element", client.get(town + "/element?kind=x&key=x")),
                error(404, PROJECT + "/steps", client.get(town + "/steps?building=x")),
                error(404, PROJECT + "/drawings/{name}", client.get(town + "/drawings/x")),
                error(404, ROOT + "/catalogues/{name}", client.get(ROOT + "/catalogues/water-metres")),
                error(400, CALCULATION, client.post(boilers, Api.YAML, "heatingKw: -1")),
                error(404, CALCULATION, client.send("POST", boilers + "s", NONE)),
                error(413, CALCULATION, client.post(boilers, Api.JSON, " ".repeat(2 << 20))));
    }

    private static Exchange error(int status, String route, Reply reply) {
        return new Exchange(route, reply.expect(status));
    }

    private Iterable<JsonNode> read(String route, String path) {
        Reply reply = keep(route, api.get(path), 200);
        return () -> reply.json().iterator();
    }

    private Reply keep(String route, Reply reply, int status) {
        successes.add(new Exchange(route, reply.expect(status)));
        return reply;
    }

    private static byte[] bytes(Object text) {
        return text.toString().getBytes(UTF_8);
    }

    private static byte[] example(String name) {
        try {
            return Files.readAllBytes(Checkout.file("examples/" + name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] zip(String buildingsCsv) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("project.yaml"));
            zip.write(bytes("climate: {city: tambov}"));
            zip.putNextEntry(new ZipEntry("buildings.csv"));
            zip.write(bytes(buildingsCsv));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
