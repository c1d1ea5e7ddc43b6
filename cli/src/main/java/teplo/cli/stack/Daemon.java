package teplo.cli.stack;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A process that outlives the command that started it, known by its pid file. The process carries a random mark on its
 * command line, so another process that has come by the same pid is never taken for it.
 */
record Daemon(Member member, long pid, String mark, int port, String fingerprint) {
    private static final long LOG_LIMIT_BYTES = 10_000_000;

    static Daemon start(Home home, Member member, int port, Launch launch) throws IOException {
        String mark = "teplo.process=" + UUID.randomUUID();
        List<String> command = new ArrayList<>();
        // In a session of its own, the terminal's signals do not reach the process. macOS has no setsid.
        command.add(isOnPath("setsid") ? "setsid" : "nohup");
        command.addAll(launch.program());
        command.add(launch.markOption() + mark);
        command.addAll(launch.arguments());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(launch.directory().toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(rotated(home.log(member.name()))));
        builder.environment().keySet().removeIf(name -> Settings.isSetting(name) || name.equals("TEPLO_TOKEN"));
        builder.environment().putAll(launch.environment());
        Daemon daemon = new Daemon(member, builder.start().pid(), mark, port, launch.fingerprint());
        Home.replace(
                daemon.file(home),
                "%s\n%s\n%s\n%s\n%s\n%s\n"
                        .formatted(daemon.pid, member.service(), member.replica(), mark, port, daemon.fingerprint));
        return daemon;
    }

    /** The processes of a home that are running now. */
    static List<Daemon> running(Home home) throws IOException {
        List<Daemon> running = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(home.run(""), "*.pid")) {
            for (Path file : files) {
                read(file).filter(Daemon::isAlive).ifPresent(running::add);
            }
        } catch (NoSuchFileException e) {
            return List.of();
        }
        return running;
    }

    private static Optional<Daemon> read(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            Member member = new Member(lines.get(1), Integer.parseInt(lines.get(2)));
            return Optional.of(new Daemon(
                            member,
                            Long.parseLong(lines.get(0)),
                            lines.get(3),
                            Integer.parseInt(lines.get(4)),
                            lines.get(5)))
                    .filter(daemon -> !daemon.mark.isBlank());
        } catch (IOException | IndexOutOfBoundsException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    boolean isAlive() {
        return handle().isPresent();
    }

    /** A child of this JVM needs no mark, which is as well: its command line is blank while setsid hands over. */
    private Optional<ProcessHandle> handle() {
        return ProcessHandle.of(pid)
                .filter(process -> process.info()
                        .commandLine()
                        .map(line -> line.contains(mark))
                        .orElseGet(() -> process.parent().equals(Optional.of(ProcessHandle.current()))));
    }

    /** Asks all of them to end, and kills those that take longer than the grace period. */
    static void stop(Home home, List<Daemon> daemons, Duration grace) throws IOException, InterruptedException {
        for (Daemon daemon : daemons) {
            daemon.askToEnd();
        }
        awaitEnd(daemons, grace);
        daemons.forEach(daemon -> daemon.handle().ifPresent(ProcessHandle::destroyForcibly));
        awaitEnd(daemons, Duration.ofSeconds(10));
        for (Daemon daemon : daemons) {
            Files.deleteIfExists(daemon.file(home));
        }
    }

    private void askToEnd() throws IOException, InterruptedException {
        if (member.equals(Member.POSTGRES) && isAlive()) {
            // On SIGTERM, the only polite signal that Java sends, PostgreSQL would wait for every client to leave.
            new ProcessBuilder("sh", "-c", "kill -INT " + pid).start().waitFor();
        } else {
            handle().ifPresent(ProcessHandle::destroy);
        }
    }

    private static void awaitEnd(List<Daemon> daemons, Duration limit) throws InterruptedException {
        long start = System.nanoTime();
        while (daemons.stream().anyMatch(Daemon::isAlive) && System.nanoTime() - start < limit.toNanos()) {
            Thread.sleep(50);
        }
    }

    private Path file(Home home) {
        return home.run(member.name() + ".pid");
    }

    private static File rotated(Path log) throws IOException {
        if (log.toFile().length() > LOG_LIMIT_BYTES) {
            Files.move(log, Path.of(log + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
        return log.toFile();
    }

    static boolean isOnPath(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}
