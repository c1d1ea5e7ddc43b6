package teplo.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teplo.system.fixture.Api;
import teplo.system.fixture.Reply;
import teplo.system.fixture.SharedStack;
import teplo.system.fixture.TokenGateway;

/** The routes in the pseudo-language, where every letter of a wording is accented and plain letters are names. */
class LanguageIT {
    private static final String PSEUDO = "en-XA";
    private static final String PLAIN_WORD = "[A-Za-z]{2}";

    private final Api english = SharedStack.gateway();
    private final Api pseudo = english.with("Accept-Language", "tlh, en-XA;q=0.8, en;q=0.5");
    private final Tour tour = Tour.shared();

    @Test
    void errorsHoldNoEnglish() {
        List<Reply> errors = new ArrayList<>();
        tour.errors(pseudo, TokenGateway.anonymous().with("Accept-Language", PSEUDO))
                .forEach(exchange -> errors.add(exchange.reply()));
        tour.studies().errors(pseudo).forEach(exchange -> errors.add(exchange.reply()));
        errors.add(pseudo.get("/api/v1/nothing").expect(404));
        errors.add(pseudo.delete("/api/v1/services").expect(405));
        assertThat(errors).allSatisfy(reply -> {
            JsonNode problem = worded(reply);
            assertWorded(problem.get("title"), problem.get("titleText"));
            assertWorded(problem.get("detail"), problem.get("detailText"));
            assertWorded(problem.get("errors"));
        });
    }

    @Test
    void statusesHoldNoEnglish() {
        JsonNode status = worded(pseudo.get(tour.failed()));
        assertWorded(status.get("problems"));
        assertWorded(status.get("message"), status.get("text"));
        assertThat(new Exchange("", pseudo.get(tour.failed() + "/events")).documents())
                .containsExactly(status);
        assertThat(worded(pseudo.get(Api.PROJECTS + "?limit=1000")).get("items"))
                .contains(status);
    }

    @Test
    void aStudysStatusAndReportAreWordedAndItsResultIsAsStored() {
        JsonNode status = worded(pseudo.get(tour.studies().refused()));
        String study = tour.studies().state();
        Reply result = english.result(study);

        assertWorded(status.get("problems"));
        assertWorded(status.get("message"), status.get("text"));
        assertThat(pseudo.result(study).bytes()).isEqualTo(result.bytes());
        assertThat(result.json().get("checks")).isNotEmpty();
        assertThat(pseudo.get(study + "/report.html").text())
                .doesNotContain(result.json().at("/checks/0/remedy").asText());
    }

    @Test
    void aCalculationsWarningsAndStepsHoldNoEnglishAndItsFiguresStay() {
        String path = Api.CALCULATIONS + "/building-loads?explain=true";
        String input = "{city: tambov, buildings: [{use: residential, volumeM3: 7560, occupants: 90}]}";
        JsonNode result = worded(pseudo.post(path, Api.YAML, input).expect(200));
        assertThat(result.get("warnings")).isNotEmpty();
        for (int i = 0; i < result.get("warnings").size(); i++) {
            assertWorded(
                    result.get("warnings").get(i), result.get("warningTexts").get(i));
        }
        assertNoPlainWord(result.get("steps").findValuesAsText("name"));
        assertThat(result.get("heatingKw").asDouble())
                .isPositive()
                .isEqualTo(english.post(path, Api.YAML, input)
                        .json()
                        .get("heatingKw")
                        .asDouble());
    }

    @Test
    void viewsReportsAndFormsAreWorded() {
        JsonNode design = english.design(tour.town()).json();
        JsonNode overview = worded(pseudo.get(tour.town() + "/overview"));
        assertThat(overview.get("checks")).isNotEmpty();
        for (int i = 0; i < overview.get("checks").size(); i++) {
            assertWorded(overview.at("/checks/" + i + "/message"), design.at("/checks/" + i + "/text"));
            assertWorded(overview.at("/checks/" + i + "/remedy"), design.at("/checks/" + i + "/remedyText"));
        }
        assertThat(pseudo.get(tour.town() + "/report.html").text())
                .doesNotContain(design.at("/assumptions/0").asText(), "Bill of materials");
        Stream.of(tour.town() + "/tables/loads", tour.town() + "/element?key=club", "/api/v1/catalogues")
                .forEach(path -> assertNoPlainWord(worded(pseudo.get(path)).findValuesAsText("title")));
        assertNoPlainWord(worded(pseudo.get(Api.CALCULATIONS)).findValuesAsText("summary"));
        assertNoPlainWord(worded(pseudo.get("/api/v1/project-schema")).findValuesAsText("title"));
    }

    @Test
    void theDesignAndTheEtagAreTheSameInEveryLanguage() {
        assertThat(pseudo.get(tour.town() + "/design?lang=" + PSEUDO).bytes())
                .isEqualTo(english.design(tour.town()).bytes());
        assertThat(pseudo.get(tour.town()).header("ETag")).isEqualTo("\"2\"");
    }

    @Test
    void theQueryWinsAndAnUnknownLanguageIsEnglish() {
        String missing = Api.PROJECTS + "/missing";
        worded(english.get(missing + "?lang=" + PSEUDO));
        assertThat(List.of(
                        pseudo.get(missing + "?lang=en"),
                        english.get(missing + "?lang=tlh"),
                        english.with("Accept-Language", "tlh, ;q=").get(missing)))
                .allSatisfy(reply -> {
                    assertThat(reply.expect(404).header("Content-Language")).isEqualTo("en");
                    assertThat(reply.json().get("detail").asText())
                            .isEqualTo("There is no such project, or no such revision of it.");
                });
    }

    private static JsonNode worded(Reply reply) {
        assertThat(reply.header("Content-Language")).isEqualTo(PSEUDO);
        assertThat(reply.header("Vary")).isEqualTo("Accept-Language");
        return reply.json();
    }

    private static void assertNoPlainWord(List<String> labels) {
        assertThat(labels).isNotEmpty().allSatisfy(label -> assertThat(label).doesNotContainPattern(PLAIN_WORD));
    }

    private static void assertWorded(JsonNode faults) {
        assertThat(faults).isNotEmpty().allSatisfy(fault -> {
            assertWorded(fault.get("message"), fault.get("text"));
            if (fault.has("place")) {
                assertWorded(fault.get("place"), fault.get("placeText"));
            }
        });
    }

    /** No plain word is left once the message's names are taken out, and none of those is a phrase. */
    private static void assertWorded(JsonNode sentence, JsonNode message) {
        assertThat(message.findValuesAsText("key")).isNotEmpty().doesNotContain("text.verbatim");
        String rest = sentence.asText();
        for (String name : names(message)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList()) {
            assertThat(name).doesNotContainPattern("[a-z]+ [a-z]+");
            rest = rest.replace(name, "");
        }
        assertThat(rest).as("%s", sentence).isNotBlank().doesNotContainPattern(PLAIN_WORD);
    }

    private static Stream<String> names(JsonNode argument) {
        if (argument.isTextual()) {
            return Stream.of(argument.asText());
        }
        return (argument.isArray() ? argument : argument.path("args"))
                .valueStream()
                .flatMap(LanguageIT::names);
    }
}
