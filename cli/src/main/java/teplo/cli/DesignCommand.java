package teplo.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teplo.cli.client.DesignSummary;
import teplo.cli.client.Faults;
import teplo.cli.client.Gateway;
import teplo.cli.client.Progress;
import teplo.cli.client.Text;
import teplo.cli.client.Upload;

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
    private static final List<String> NETWORK_FILES = List.of("network.geojson", "network.dxf", "network.inp");

    @Parameters(paramLabel = "PROJECT", description = "A .yaml, .json, .xlsx or .zip file, or a folder.")
    Path project = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: out.")
    Path folder = Path.of("out");

    @Option(names = "--strict", description = "Exit with 3 if a check of severity error fails.")
    boolean strict;

    @Mixin
    GatewayOption gatewayOption = new GatewayOption();

    @Override
    int run(Teplo teplo) throws IOException, InterruptedException {
        Consumer<String> notices = notice -> teplo.err.println("Note: " + Text.plain(notice));
        Upload upload = Upload.project(project, teplo.in, notices);
        requireWritableFolder();
        return gatewayOption.run(teplo, gateway -> {
            String id = gateway.submit(upload);
            teplo.err.println("Designing " + project + " as project " + Text.plain(id));
            JsonNode status = Progress.await(gateway, id, teplo.err::println);
            Text.each(status.path("notices")).forEach(notices);
            if (status.path("status").asText().equals("failed")) {
                JsonNode problems = status.path("problems");
                throw status.path("refused").asBoolean()
                        ? Failure.badInput(Faults.describe("The input was refused:", problems))
                        : Failure.of(Faults.describe("The design failed:", problems));
            }
            return deliver(teplo, gateway, id, Text.each(status.path("downloads")));
        });
    }

    private int deliver(Teplo teplo, Gateway gateway, String id, List<String> downloads)
            throws IOException, InterruptedException {
        Files.createDirectories(folder);
        gateway.download(id, "design", folder.resolve(DESIGN_FILE));
        DesignSummary summary = DesignSummary.read(folder.resolve(DESIGN_FILE));
        teplo.out.println();
        summary.print(teplo.out);
        List<String> written = new ArrayList<>(List.of(DESIGN_FILE));
        boolean whole = true;
        for (String name : downloads) {
            if (name.equals("design") || name.equals(DESIGN_FILE)) {
                continue;
            }
            try {
                gateway.download(id, name, folder.resolve(fileName(name)));
                written.add(name);
            } catch (Failure failure) {
                teplo.err.println(name + " was not written: " + failure.getMessage());
                whole = false;
            }
        }
        teplo.out.printf("%nWritten to %s: %s%n", folder, String.join(", ", written));
        NETWORK_FILES.stream()
                .filter(name -> !written.contains(name) && Files.exists(folder.resolve(name)))
                .forEach(name -> teplo.err.println("Note: " + folder.resolve(name) + " is from an earlier design."));
        if (!whole) {
            return Failure.OTHER;
        }
        return strict && summary.hasErrors() ? Failure.FAILED_CHECK : 0;
    }

    private static String fileName(String name) {
        if (!name.matches("\\w[\\w.-]*")) {
            throw Failure.of("the gateway offers it under a name that is not a plain file name.");
        }
        return name;
    }

    /** Found out now, not after a long design. */
    private void requireWritableFolder() {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw Failure.of("Cannot write the design to " + folder + ": " + existing + " is not a folder that you can"
                    + " write to.");
        }
    }
}
