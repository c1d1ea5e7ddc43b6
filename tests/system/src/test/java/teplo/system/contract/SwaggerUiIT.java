package teplo.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.OutputType;
import teplo.system.fixture.Browser;
import teplo.system.fixture.Checkout;
import teplo.system.fixture.TokenGateway;

/** Swagger UI on a gateway with tokens, as a user clicks through it. */
@Tag("slow")
class SwaggerUiIT {
    private static final String SUBMIT = "#operations-Projects-submitProject ";
    private static final String REPLY = SUBMIT + ".live-responses-table";

    @Test
    void theExampleProjectIsRefusedUntilATokenIsGiven() throws IOException {
        Browser browser = Browser.start();
        try {
            browser.open(TokenGateway.anonymous(), "q/swagger-ui/");
            browser.find(SUBMIT + ".opblock-summary-control").click();
            browser.find(SUBMIT + ".try-out__btn").click();
            browser.find(SUBMIT + ".execute").click();
            browser.shows(REPLY, "401", "This gateway needs a token");

            browser.find(".auth-wrapper .authorize").click();
            browser.type(".modal-ux input", TokenGateway.Owner.EAST.token());
            browser.find(".modal-ux .authorize").click();
            browser.find(".modal-ux .btn-done").click();
            browser.find(SUBMIT + ".execute").click();
            browser.shows(REPLY, "202", "School", "location: /api/v1/projects/");
            assertThat(browser.errors()).isEmpty();
        } finally {
            Files.write(
                    Checkout.scratch("swagger-ui").resolve("page.png"),
                    browser.driver().getScreenshotAs(OutputType.BYTES));
            browser.driver().quit();
        }
    }
}
