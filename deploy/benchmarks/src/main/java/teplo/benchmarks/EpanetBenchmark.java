package teplo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import teplo.benchmarks.epanet.DesignCheck;
import teplo.benchmarks.epanet.Race;

/** Compares the network solver with EPANET. Exits with 1 if a target is missed. */
public final class EpanetBenchmark {
    private EpanetBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length < 1
                || arguments.length > 2
                || !Arrays.stream(arguments).map(Path::of).allMatch(Files::isRegularFile)) {
            System.err.println("""
                    Usage: deploy/benchmarks/run epanet LIBRARY [DESIGN]
                      LIBRARY  EPANET's shared library, such as libepanet2.so, built in Release mode
                      DESIGN   a design.json: instead of timing, solve its export in EPANET and compare pressures""");
            System.exit(2);
        }
        Path library = Path.of(arguments[0]);
        boolean met = arguments.length == 1 ? Race.run(library) : DesignCheck.run(library, Path.of(arguments[1]));
        System.exit(met ? 0 : 1);
    }
}
