package teplo.system.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import teplo.system.fixture.Api;
import teplo.system.fixture.Districts;
import teplo.system.fixture.Reply;

/** Asks every route of studies, rightly and wrongly, with one study of each kind. */
final class StudyTour {
    private static final String STUDIES = Api.PROJECTS + "/{id}/studies";
    private static final String STUDY = STUDIES + "/{study}";
    private static final List<String> REQUESTS = List.of(
            "{kind: state, outdoorC: -40}",
            "{kind: year, hours: {outdoorC: [-20, 0, 15]}}",
            "{kind: outages, resize: true}",
            "{kind: capacity}",
            "{kind: surge, durationS: 1}",
            "{kind: variants, variants: [{id: cool, regime: {supplyC: 115}}]}");

    private final List<Exchange> successes = new ArrayList<>();
    private final Api api;
    private final String project;
    private final String undesigned;
    private final String state;
    private final String refused;

    /** Takes a project whose design has failed. */
    StudyTour(Api api, String undesigned) {
        this.api = api;
        this.undesigned = undesigned;
        project = api.submit(Districts.ringed(30, 1));
        api.design(project);
        List<String> studies = REQUESTS.stream().map(this::start).toList();
        state = studies.get(0);
        refused = start("{kind: state, stopped: [nothing]}");
        studies.forEach(study -> Stream.of("/request", "/result").forEach(part -> read(STUDY + part, study + part)));
        read(STUDY + "/events", state + "/events");
        Stream.of("report.html", "report.pdf", "study.xlsx")
                .forEach(file -> read(STUDY + "/{file}", state + "/" + file));
        read(STUDIES, project + "/studies?revision=1&limit=6&offset=0");
        successes.add(new Exchange(STUDY, api.delete(studies.get(1)).expect(204)));
    }

    String state() {
        return state;
    }

    String refused() {
        return refused;
    }

    List<Exchange> all() {
        return Stream.concat(successes.stream(), errors(api).stream()).toList();
    }

    List<Exchange> errors(Api client) {
        String studies = project + "/studies";
        return List.of(
                new Exchange(
                        STUDIES,
                        client.post(studies, Api.YAML, "{kind: year, exact: 1, x: 2}")
                                .expect(400)),
                new Exchange(
                        STUDIES,
                        client.post(studies + "?kind=year", Api.YAML, "kind: state")
                                .expect(400)),
                new Exchange(
                        STUDIES,
                        client.post(undesigned + "/studies", Api.YAML, "kind: state")
                                .expect(409)),
                new Exchange(
                        STUDIES,
                        client.post(studies, Api.JSON, " ".repeat(2 << 20)).expect(413)),
                new Exchange(STUDIES, client.get(studies + "?revision=9").expect(404)),
                new Exchange(STUDY, client.get(studies + "/missing").expect(404)),
                new Exchange(STUDY, client.delete(studies + "/missing").expect(404)),
                new Exchange(STUDY + "/result", client.get(refused + "/result").expect(409)),
                new Exchange(
                        STUDY + "/{file}", client.get(state + "/network.dxf").expect(404)));
    }

    private String start(String request) {
        Reply accepted = api.post(project + "/studies", Api.YAML, request).expect(202);
        successes.add(new Exchange(STUDIES, accepted));
        read(STUDY, accepted.header("Location") + "?wait=120");
        return accepted.header("Location");
    }

    private void read(String route, String path) {
        successes.add(new Exchange(route, api.get(path).expect(200)));
    }
}
