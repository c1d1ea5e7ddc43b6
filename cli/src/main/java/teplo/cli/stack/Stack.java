package teplo.cli.stack;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/**
 * The processes of one home. Commands that change them take turns under the home's control lock; commands that use
 * them share a second lock, and the last to leave stops a stack that was started only for them.
 */
public final class Stack {
    private static final Duration GRACE = Duration.ofSeconds(30);

    private final Home home;
    private final Installation installation;
    private final Map<String, String> environment;
    private final Consumer<Message> progress;

    /** A line of {@code teplo status}. A process that is down has no pid and no port. */
    public record Status(
            String name,
            @Nullable Long pid,
            boolean up,
            String service,
            @Nullable Integer port,
            String log) {}

    /** Work that needs some of the stack. */
    public interface Job<T> {
        /** Does the work. */
        T run(Database database) throws IOException, InterruptedException;
    }

    /** The stack of the home that the environment names. */
    public Stack(Installation installation, Map<String, String> environment, Consumer<Message> progress) {
        this.home = Home.of(environment);
        this.installation = installation;
        this.environment = environment;
        this.progress = progress;
    }

    /** The folder of the data and the logs. */
    public Home home() {
        return home;
    }

    /** Starts the chosen processes where they are missing, to stay until {@link #down}. */
    public void up(Predicate<Member> chosen, OptionalInt port, Map<String, Integer> scale)
            throws IOException, InterruptedException {
        home.create();
        Interruption interruption = new Interruption();
        try {
            underControl(() -> {
                Settings settings = Settings.read(home, environment);
                Plan earlier = Plan.read(home).orElse(new Plan(false, Map.of(), settings));
                start(earlier.amended(scale, settings), chosen, port);
            });
        } finally {
            interruption.close();
        }
    }

    /** Stops every process and forgets the plan. Returns how many were running. */
    public int down() throws IOException, InterruptedException {
        int running = Daemon.running(home).size();
        if (Files.isDirectory(home.run(""))) {
            underControl(this::stopAll);
        }
        return running;
    }

    /** Runs a job on the running stack, or on one that is started for it and stopped afterwards. */
    public <T> T borrow(Predicate<Member> needed, Job<T> job) throws IOException, InterruptedException {
        home.create();
        Interruption interruption = new Interruption();
        try (FileChannel users = open("users.lock")) {
            Database database;
            FileChannel control = takeControl();
            try (control) {
                users.lock(0, 1, true);
                Plan fresh = new Plan(true, Map.of(), Settings.read(home, environment));
                Plan plan =
                        Daemon.running(home).isEmpty() ? fresh : Plan.read(home).orElse(fresh);
                database = start(plan, needed, OptionalInt.empty()).database();
            }
            return job.run(database);
        } finally {
            try {
                Interruption.finish(() -> underControl(this::stopIfUnused));
            } finally {
                interruption.close();
            }
        }
    }

    /** Each process of the plan, running or not. */
    public List<Status> status() throws IOException {
        List<Daemon> running = Daemon.running(home);
        return plan().members().stream()
                .map(member -> {
                    Optional<Daemon> daemon = find(running, member);
                    return new Status(
                            member.name(),
                            daemon.map(Daemon::pid).orElse(null),
                            daemon.isPresent(),
                            member.service(),
                            daemon.map(Daemon::port).orElse(null),
                            home.log(member.name()).toString());
                })
                .toList();
    }

    /** The address of the gateway, if it is running. */
    public Optional<URI> gateway() throws IOException {
        Probes probes = new Probes(plan().settings());
        return find(Daemon.running(home), Member.GATEWAY).map(daemon -> probes.address(daemon.member(), daemon.port()));
    }

    private Plan plan() throws IOException {
        return Plan.read(home).orElse(new Plan(false, Map.of(), Settings.read(home, environment)));
    }

    private static Optional<Daemon> find(List<Daemon> daemons, Member member) {
        return daemons.stream().filter(daemon -> daemon.member().equals(member)).findFirst();
    }

    /** If the attempt fails or is interrupted, what it started is stopped and the earlier plan holds again. */
    private Startup start(Plan plan, Predicate<Member> chosen, OptionalInt port)
            throws IOException, InterruptedException {
        Optional<Plan> earlier = Plan.read(home);
        Startup startup = new Startup(home, installation, plan, progress);
        plan.save(home);
        try {
            startup.run(plan.members().stream().filter(chosen).toList(), port, startLimit());
            return startup;
        } catch (IOException | InterruptedException | RuntimeException e) {
            Interruption.finish(() -> stop(home, startup.started(), Duration.ofSeconds(3)));
            if (earlier.isPresent()) {
                earlier.get().save(home);
            } else {
                Plan.forget(home);
            }
            throw e;
        }
    }

    private Duration startLimit() {
        String seconds = environment.getOrDefault("TEPLO_START_SECONDS", "180");
        if (!seconds.matches("[0-9]{1,6}")) {
            throw Failure.badInput(Message.of("cli.bad-start-seconds").name("given", seconds));
        }
        return Duration.ofSeconds(Integer.parseInt(seconds));
    }

    private void stopIfUnused() throws IOException, InterruptedException {
        try (FileChannel users = open("users.lock")) {
            if (Plan.read(home).filter(Plan::temporary).isPresent() && users.tryLock(0, 1, false) != null) {
                progress.accept(Message.of("cli.stopping-stack"));
                stopAll();
            }
        }
    }

    private void stopAll() throws IOException, InterruptedException {
        stop(home, Daemon.running(home));
        Plan.forget(home);
    }

    static void stop(Home home, List<Daemon> daemons) throws IOException, InterruptedException {
        stop(home, daemons, GRACE);
    }

    /** The services go first, since they need the broker to leave their consumer groups. */
    private static void stop(Home home, List<Daemon> daemons, Duration serviceGrace)
            throws IOException, InterruptedException {
        Predicate<Daemon> isService = daemon -> daemon.member().isService();
        Daemon.stop(home, daemons.stream().filter(isService).toList(), serviceGrace);
        Daemon.stop(home, daemons.stream().filter(isService.negate()).toList(), GRACE);
    }

    private void underControl(Interruption.Work work) throws IOException, InterruptedException {
        FileChannel control = takeControl();
        try (control) {
            work.run();
        }
    }

    /** The system releases the lock when the channel is closed or the command dies. */
    private FileChannel takeControl() throws IOException {
        FileChannel control = open("control.lock");
        if (control.tryLock() == null) {
            progress.accept(Message.of("cli.waiting-for-command")
                    .name("home", home.folder().toString()));
            control.lock();
        }
        return control;
    }

    private FileChannel open(String lock) throws IOException {
        return FileChannel.open(home.run(lock), CREATE, READ, WRITE);
    }
}
