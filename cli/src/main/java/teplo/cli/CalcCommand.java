package teplo.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teplo.cli.client.Catalogue;
import teplo.cli.client.Upload;
import teplo.cli.client.WorkedSolution;

@Command(name = "calc", description = "Run one calculation and print its result as JSON.")
final class CalcCommand extends Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "Without it, list the calculations.")
    String name = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "INPUT",
            description = "A YAML or JSON file, or - for standard input. Without it, show the fields and an example.")
    @Nullable
    Path input;

    @Option(names = "--explain", description = "Print the worked steps before the result.")
    boolean explain;

    @Mixin
    GatewayOption gatewayOption = new GatewayOption();

    @Override
    int run(Teplo teplo) throws IOException, InterruptedException {
        if (input == null) {
            return gatewayOption.run(teplo, gateway -> {
                Catalogue catalogue = new Catalogue(gateway.calculations());
                if (name.isEmpty()) {
                    catalogue.list(teplo.out);
                } else {
                    catalogue.describe(name, teplo.out);
                }

                return 0;
            });
        }
        Upload upload = Upload.text(input, teplo.in);
        return gatewayOption.run(teplo, gateway -> {
            JsonNode result = gateway.calculate(name, upload, explain);
            if (explain && result instanceof ObjectNode fields) {
                WorkedSolution.print(fields.path("steps"), teplo.out);
                fields.remove("steps");
            }
            teplo.out.line(result.toPrettyString());
            return 0;
        });
    }
}
