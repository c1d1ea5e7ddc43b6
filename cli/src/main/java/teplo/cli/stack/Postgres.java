package teplo.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/** The home's own PostgreSQL cluster. */
final class Postgres {
    private static final String USER = "teplo";
    private static final int NOBODY = 65534;
    private static final Path SHARED_PROGRAMS = Path.of("/var/cache/teplo");
    private static final List<String> OPTIONS = List.of(
            "listen_addresses=" + Ports.LOOPBACK,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "dynamic_shared_memory_type=mmap",
            "log_checkpoints=off",
            "jit=off");

    private final Home home;
    private final Installation installation;
    private final Path folder;
    private final Path data;

    /**
     * How PostgreSQL's programs are run.
     *
     * @param prefix the command that gives up root, which PostgreSQL refuses to be
     * @param asNobody whether they run as a user who may not be able to reach the home
     */
    private record Account(List<String> prefix, boolean asNobody) {
        List<String> command(Path programs, String name) {
            List<String> command = new ArrayList<>(prefix);
            command.add(programs.resolve("bin").resolve(name).toString());
            return command;
        }

        /** The name of the data folder for a program that is started in it. */
        String dataFolder() {
            return asNobody ? "/proc/self/cwd" : ".";
        }
    }

    Postgres(Home home, Installation installation) {
        this.home = home;
        this.installation = installation;
        this.folder = home.folder().resolve("postgres");
        this.data = folder.resolve("data");
    }

    Database database(int port) throws IOException {
        return new Database("jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres", USER, password());
    }

    /** Unpacks the programs and creates the cluster, where that has not been done. No server may be running on it. */
    Launch prepare(int port) throws IOException, InterruptedException {
        Account account = account();
        Path programs = PostgresBinaries.in(account.asNobody() ? sharedPrograms() : folder, installation);
        if (!Files.exists(data)) {
            create(account, programs);
        }
        handOver(data, account);
        removeStaleLock();
        List<String> arguments = new ArrayList<>(List.of("-D", account.dataFolder(), "-p", Integer.toString(port)));
        OPTIONS.forEach(option -> arguments.add("--" + option));
        return new Launch(account.command(programs, "postgres"), "--", arguments, Map.of("LC_ALL", "C"), data, "");
    }

    /** Whether the server takes connections, read as {@code pg_ctl} does from its lock file. */
    boolean isReady(long pid) {
        List<String> lock = lockFile();
        return lock.size() > 7
                && lock.get(0).equals(Long.toString(pid))
                && lock.get(7).startsWith("ready");
    }

    private String password() throws IOException {
        Path file = folder.resolve("password");
        if (!Files.exists(file)) {
            if (Files.exists(data)) {
                throw Failure.of(Message.of("cli.password-missing").name("file", file.toString()));
            }
            byte[] random = new byte[24];
            new SecureRandom().nextBytes(random);
            Home.replace(file, HexFormat.of().formatHex(random) + "\n");
        }
        return Files.readString(file).strip();
    }

    /** Root runs PostgreSQL in a user namespace; where those are forbidden, as in most containers, as nobody. */
    private Account account() throws IOException, InterruptedException {
        if (!System.getProperty("user.name").equals("root")) {
            return new Account(List.of(), false);
        }
        boolean handedOver =
                Files.exists(data) && Files.getAttribute(data, "unix:uid").equals(NOBODY);
        if (!handedOver
                && Daemon.isOnPath("unshare")
                && new ProcessBuilder("unshare", "-U", "true").start().waitFor() == 0) {
            return new Account(List.of("unshare", "-U"), false);
        }
        if (!Daemon.isOnPath("setpriv")) {
            throw Failure.of(Message.of("cli.postgres-as-root"));
        }
        return new Account(List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"), true);
    }

    private static Path sharedPrograms() throws IOException {
        return Files.setPosixFilePermissions(
                Files.createDirectories(SHARED_PROGRAMS), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private static void handOver(Path cluster, Account account) throws IOException {
        if (account.asNobody() && !Files.getAttribute(cluster, "unix:uid").equals(NOBODY)) {
            try (Stream<Path> paths = Files.walk(cluster)) {
                for (Path path : paths.toList()) {
                    Files.setAttribute(path, "unix:uid", NOBODY);
                }
            }
        }
    }

    /** Builds the cluster beside its place and then moves it there, so that an interrupted attempt leaves no half. */
    private void create(Account account, Path programs) throws IOException, InterruptedException {
        Path draft = folder.resolve("data.new");
        PostgresBinaries.delete(draft);
        handOver(Files.createDirectory(draft), account);
        List<String> initdb = account.command(programs, "initdb");
        initdb.addAll(List.of("-D", account.dataFolder(), "-U", USER, "-E", "UTF8", "--no-locale"));
        initdb.addAll(List.of("--auth=reject", "--data-checksums", "--no-instructions"));
        run(initdb, draft, "");
        // The password goes through a pipe, since the account may be unable to open its file.
        List<String> single = account.command(programs, "postgres");
        single.addAll(List.of("--single", "-D", account.dataFolder(), "--exit_on_error=on"));
        single.addAll(List.of("--log_min_error_statement=panic", "postgres"));
        run(single, draft, "ALTER ROLE " + USER + " PASSWORD '" + password() + "'\n");
        Files.writeString(draft.resolve("pg_hba.conf"), "host all all " + Ports.LOOPBACK + "/32 scram-sha-256\n");
        Files.move(draft, data);
    }

    private void run(List<String> command, Path directory, String input) throws IOException, InterruptedException {
        Path log = home.log(Member.POSTGRES.name());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        try {
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            if (process.waitFor() != 0) {
                throw Failure.of(Message.of("cli.postgres-not-created").name("log", log.toString()));
            }
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    /** PostgreSQL takes any process with the pid in its lock file for a running server, and then will not start. */
    private void removeStaleLock() throws IOException {
        boolean held = lockFile().stream()
                .limit(1)
                .filter(pid -> pid.matches("[0-9]{1,18}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                .flatMap(process -> process.info().command().stream())
                .anyMatch(command -> command.endsWith("/postgres"));
        if (!held) {
            Files.deleteIfExists(data.resolve("postmaster.pid"));
        }
    }

    private List<String> lockFile() {
        try {
            return Files.readAllLines(data.resolve("postmaster.pid"));
        } catch (IOException e) {
            return List.of();
        }
    }
}
