package teplo.benchmarks.epanet;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import teplo.physics.Water;

/** One input file, opened in EPANET's shared library (2.2 or newer). Its units must be metric. */
final class Epanet implements AutoCloseable {
    private static final int NODE_HEAD = 10;
    private static final int OPTION_SPECIFIC_GRAVITY = 12;
    private static final int STATISTIC_ITERATIONS = 0;
    private static final int STATISTIC_HEAD_ERROR = 2;
    private static final int INITIALISE_FLOWS = 10;
    private static final int WARNING_NEGATIVE_PRESSURE = 6;

    private final NativeLibrary library;
    private final Pointer project;
    private final Path report;

    private Epanet(Path libraryFile) throws IOException {
        library = NativeLibrary.getInstance(libraryFile.toAbsolutePath().toString());
        PointerByReference created = new PointerByReference();
        call("EN_createproject", created);
        project = created.getValue();
        report = Files.createTempFile("epanet", ".rpt");
    }

    static Epanet open(Path libraryFile, Path input) throws IOException {
        Epanet epanet = new Epanet(libraryFile);
        try {
            epanet.call("EN_open", epanet.project, input.toString(), epanet.report.toString(), "");
            return epanet;
        } catch (IllegalStateException refused) {
            epanet.close();
            throw refused;
        }
    }

    /** Sets up the sparse matrix and solves from EPANET's first guess; {@link #release} must come before the next. */
    void solve() {
        call("EN_openH", project);
        call("EN_initH", project, INITIALISE_FLOWS);
        call("EN_runH", project, new LongByReference());
    }

    void release() {
        call("EN_closeH", project);
    }

    double headM(String nodeId) {
        IntByReference index = new IntByReference();
        call("EN_getnodeindex", project, nodeId, index);
        DoubleByReference head = new DoubleByReference();
        call("EN_getnodevalue", project, index.getValue(), NODE_HEAD, head);
        return head.getValue();
    }

    int iterations() {
        return (int) read("EN_getstatistic", STATISTIC_ITERATIONS);
    }

    /** The most by which a pipe's loss differs from the pressures at its ends. */
    double residualPa() {
        return read("EN_getstatistic", STATISTIC_HEAD_ERROR) * paPerM();
    }

    String version() {
        IntByReference version = new IntByReference();
        call("EN_getversion", version);
        int code = version.getValue();
        return code / 10_000 + "." + code / 100 % 100 + "." + code % 100;
    }

    @Override
    public void close() throws IOException {
        call("EN_deleteproject", project);
        Files.deleteIfExists(report);
    }

    /** Turns heads into pressures, without the rounding of EPANET's own conversion. */
    double paPerM() {
        return 1000 * read("EN_getoption", OPTION_SPECIFIC_GRAVITY) * Water.GRAVITY_MS2;
    }

    private double read(String function, int code) {
        DoubleByReference value = new DoubleByReference();
        call(function, project, code, value);
        return value.getValue();
    }

    private void call(String name, Object... arguments) {
        Function function = library.getFunction(name);
        int code = function.invokeInt(arguments);
        if (code != 0 && code != WARNING_NEGATIVE_PRESSURE) {
            throw new IllegalStateException(name + " returned EPANET's code " + code);
        }
    }
}
