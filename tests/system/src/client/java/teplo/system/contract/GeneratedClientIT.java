package teplo.system.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.CalculationsApi;
import org.openapitools.client.api.DesignsApi;
import org.openapitools.client.api.ProjectsApi;
import org.openapitools.client.api.StudiesApi;
import org.openapitools.client.model.CalculationResult;
import org.openapitools.client.model.Design;
import org.openapitools.client.model.Laying;
import org.openapitools.client.model.PipeDesign;
import org.openapitools.client.model.ProblemDetails;
import org.openapitools.client.model.Project;
import org.openapitools.client.model.ProjectBuilding;
import org.openapitools.client.model.ProjectClimate;
import org.openapitools.client.model.ProjectNetwork;
import org.openapitools.client.model.ProjectNode;
import org.openapitools.client.model.ProjectPipe;
import org.openapitools.client.model.ProjectSource;
import org.openapitools.client.model.StateRequest;
import org.openapitools.client.model.Status;
import org.openapitools.client.model.StudyRequest;
import teplo.system.fixture.TokenGateway;

/** A client that openapi-generator made from docs/openapi.json, on a gateway with tokens. */
@Tag("slow")
class GeneratedClientIT {
    private final ApiClient client = anonymous()
            .setRequestInterceptor(
                    request -> request.header("Authorization", "Bearer " + TokenGateway.Owner.EAST.token()));
    private final ProjectsApi projects = new ProjectsApi(client);
    private final DesignsApi designs = new DesignsApi(client);
    private final CalculationsApi calculations = new CalculationsApi(client);

    private static ApiClient anonymous() {
        ApiClient client = new ApiClient();
        client.updateBaseUri(TokenGateway.anonymous().url().toString());
        return client;
    }

    private static Project school(double heatingKw) {
        return new Project()
                .climate(new ProjectClimate().city("tambov"))
                .addSourcesItem(new ProjectSource().id("plant").node("a"))
                .addBuildingsItem(new ProjectBuilding().id("school").node("b").heatingKw(heatingKw))
                .network(new ProjectNetwork()
                        .addNodesItem(new ProjectNode().id("a"))
                        .addNodesItem(new ProjectNode().id("b"))
                        .addPipesItem(new ProjectPipe()
                                .id("main")
                                .from("a")
                                .to("b")
                                .lengthM(120.0)
                                .laying(Laying.OVERHEAD)));
    }

    @Test
    void aProjectIsSubmittedReadRevisedAndRemoved() throws ApiException, IOException {
        String id = projects.submitProject(school(250), null, null, null).getId();
        Status status = projects.getStatus(id, null, 120, null, null);
        assertThat(status.getStatus()).hasToString("done");
        assertThat(status.getDownloads()).contains("report.pdf");

        Design design = designs.getDesign(id, null, null, null);
        assertThat(design.getSummary().getHeatingKw()).isEqualTo(250);
        PipeDesign main = design.getPipes().get(0);
        assertThat(main.getLaying()).isEqualTo(Laying.OVERHEAD);
        assertThat(main.getReturn().getFlowKgS()).isCloseTo(-main.getSupply().getFlowKgS(), within(1e-9));
        assertThat(design.getAssumptionTexts()).isNotEmpty().hasSameSizeAs(design.getAssumptions());
        assertThat(Files.readAllBytes(
                        designs.getFile(id, "report.pdf", null, null, null).toPath()))
                .startsWith('%', 'P', 'D', 'F');
        assertThat(designs.getDrawing(id, "schedule", null, null, null, null))
                .content()
                .contains("<svg");

        Map<String, Object> patch = Map.of("buildings", List.of(Map.of("id", "school", "heatingKw", 300)));
        projects.patchProject(id, "1", patch, null, null, null, null);
        assertThat(projects.followStatus(id, 2, null, null)).content().contains("\"status\":\"done\"");
        assertThat(designs.getChanges(id, 1, 2, null, null).getLoads())
                .singleElement()
                .satisfies(change -> assertThat(change.getTo()).isEqualTo(300.0));

        projects.deleteProject(id, null, null, null);
        assertThat(problem(() -> designs.getDesign(id, null, null, null)).getStatus())
                .isEqualTo(404);
    }

    @Test
    void aStudysRequestAndResultAreThoseOfItsKind() throws ApiException {
        StudiesApi studies = new StudiesApi(client);
        String id = projects.submitProject(school(250), null, null, null).getId();
        projects.getStatus(id, null, 120, null, null);
        StudyRequest request = new StudyRequest(new StateRequest().kind(StateRequest.KindEnum.STATE).outdoorC(-5.0));

        String study = studies.submitStudy(id, request, null, null, null, null, null).getId();

        assertThat(studies.getStudy(id, study, 120, null, null).getStatus()).hasToString("done");
        assertThat(studies.getStudyResult(id, study, null, null).getStateResult().getOutdoorC()).isEqualTo(-5);
    }

    @Test
    void aCalculationGivesItsOwnFieldsAndItsSteps() throws ApiException {
        await().until(() -> calculations.listServices(null, null).size() == 3);
        CalculationResult result = calculations.calculate("boilers", Map.of("heatingKw", 3900), true, null, null);
        assertThat(result.getAdditionalProperty("unitOutputKw")).isInstanceOf(Double.class);
        assertThat(result.getSteps()).isNotEmpty();
    }

    @Test
    void errorsAreTyped() throws IOException {
        ProblemDetails refused = problem(() -> projects.submitProject(school(-1), null, null, null));
        assertThat(refused.getStatus()).isEqualTo(400);
        assertThat(refused.getErrors()).singleElement().satisfies(fault -> {
            assertThat(fault.getField()).isEqualTo("buildings[0].heatingKw");
            assertThat(fault.getId()).isEqualTo("school");
        });
        assertThat(problem(() -> new ProjectsApi(anonymous()).listProjects(null, null, null, null))
                        .getDetailText()
                        .getKey())
                .isEqualTo("api.token-needed");
    }

    private ProblemDetails problem(ThrowingCallable call) throws IOException {
        return client.getObjectMapper()
                .readValue(catchThrowableOfType(ApiException.class, call).getResponseBody(), ProblemDetails.class);
    }
}
