package teplo.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teplo.cli.client.DesignSummary;
import teplo.cli.client.Gateway;
import teplo.cli.client.Printable;
import teplo.cli.client.Upload;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

@Command(
        name = "design",
        description = "Design a project, and write the design, its report and its drawings.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:A design was written.",
            "1:Anything else.",
            "2:Bad input.",
            "3:With --strict, a check of severity error failed."
        })
final class DesignCommand extends Subcommand {
    private static final String DESIGN_FILE = "design.json";
    private static final List<String> NETWORK_FILES =
            List.of("drawings.pdf", "drawings.dxf", "network.geojson", "network.dxf", "network.inp");

    @Parameters(paramLabel = "PROJECT", description = Designed.PROJECT)
    Path project = Path.of("");

    @Mixin
    OutFolder folder = new OutFolder();

    @Option(names = "--strict", description = "Exit with 3 if a check of severity error fails.")
    boolean strict;

    @Mixin
    GatewayOption gatewayOption = new GatewayOption();

    @Override
    int run(Teplo teplo) throws IOException, InterruptedException {
        Upload upload = Upload.project(project, teplo.in, teplo::note);
        folder.requireWritable();
        return gatewayOption.run(
                teplo, gateway -> deliver(teplo, gateway, Designed.of(teplo, gateway, project, upload)));
    }

    private int deliver(Teplo teplo, Gateway gateway, Designed designed) throws IOException, InterruptedException {
        DesignSummary summary = DesignSummary.read(folder.write(gateway, designed.job(), "design", DESIGN_FILE));
        teplo.out.blankLine();
        summary.print(teplo.out);
        List<String> downloads = Printable.each(designed.status().path("downloads")).stream()
                .filter(name -> !name.equals("design") && !name.equals(DESIGN_FILE))
                .toList();
        boolean whole = folder.finish(teplo, gateway, designed.job(), downloads, name -> name);
        folder.earlier(NETWORK_FILES)
                .forEach(file -> teplo.note(Message.of("cli.earlier-file").name("file", file.toString())));
        if (!whole) {
            return Failure.OTHER;
        }
        return strict && summary.checks().hasErrors() ? Failure.FAILED_CHECK : 0;
    }
}
