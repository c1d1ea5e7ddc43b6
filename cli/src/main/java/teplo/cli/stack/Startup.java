package teplo.cli.stack;

import static teplo.text.Quantity.TIME_SECONDS;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/** One attempt to make the running processes match a plan. The caller holds the home's lock. */
final class Startup {
    private static final int DEFAULT_PORT = 8080;
    private static final String PUBLIC_PORT = "public";
    private static final List<String> JVM =
            List.of("-XX:+UseSerialGC", "-XX:-UsePerfData", "-Dfile.encoding=UTF-8", "-Djava.awt.headless=true");

    private final Home home;
    private final Installation installation;
    private final Plan plan;
    private final Consumer<Message> progress;
    private final Ports ports;
    private final Postgres postgres;
    private final Probes probes;
    private final Map<Member, Daemon> running = new HashMap<>();
    private final Map<Member, Integer> portOf = new HashMap<>();
    private final List<Daemon> started = new ArrayList<>();

    Startup(Home home, Installation installation, Plan plan, Consumer<Message> progress) throws IOException {
        this.home = home;
        this.installation = installation;
        this.plan = plan;
        this.progress = progress;
        this.ports = new Ports(home);
        this.postgres = new Postgres(home, installation);
        this.probes = new Probes(plan.settings());
        Daemon.running(home).forEach(daemon -> running.put(daemon.member(), daemon));
    }

    /** The processes that this attempt has started, for the caller to stop if it fails. */
    List<Daemon> started() {
        return started;
    }

    /**
     * Starts those of the wanted processes that are missing or out of date, and returns when all of them are ready.
     *
     * @param port the gateway's port, if the user named one; 0 takes a free one
     */
    void run(List<Member> wanted, OptionalInt port, Duration limit) throws IOException, InterruptedException {
        assignPorts(wanted, port);
        Map<Member, Launch> launches = new HashMap<>();
        for (Member member : wanted) {
            if (!member.equals(Member.POSTGRES)) {
                launches.put(member, member.isService() ? service(member) : broker());
            }
        }
        stopOutdated(launches);
        List<Member> missing =
                wanted.stream().filter(member -> !running.containsKey(member)).toList();
        if (!missing.isEmpty()) {
            progress.accept(Message.of("cli.starting")
                    .names("processes", missing.stream().map(Member::name).toList()));
        }
        // The broker is the slowest to start, and the services would only spin while the database is created.
        if (missing.contains(Member.KAFKA)) {
            start(Member.KAFKA, launches.get(Member.KAFKA));
        }
        if (missing.contains(Member.POSTGRES)) {
            start(Member.POSTGRES, postgres.prepare(port(Member.POSTGRES)));
        }
        for (Member member : missing) {
            if (member.isService()) {
                start(member, launches.get(member));
            }
        }
        awaitReady(wanted, limit);
        if (wanted.contains(Member.GATEWAY) && port.isPresent()) {
            ports.remember(PUBLIC_PORT, port(Member.GATEWAY));
        }
    }

    /** The database that the plan's gateway uses. */
    Database database() throws IOException {
        Settings settings = plan.settings();
        if (plan.members().contains(Member.POSTGRES)) {
            return postgres.database(port(Member.POSTGRES));
        }
        return new Database(
                settings.find(Settings.DATABASE_URL).orElseThrow(),
                settings.find(Settings.DATABASE_USER).orElse(""),
                settings.find(Settings.DATABASE_PASSWORD).orElse(""));
    }

    private void assignPorts(List<Member> wanted, OptionalInt requested) throws IOException, InterruptedException {
        for (Member member : wanted) {
            Daemon daemon = running.get(member);
            if (member.equals(Member.GATEWAY) && !plan.temporary()) {
                portOf.put(member, publicPort(requested));
            } else {
                portOf.put(member, daemon == null ? ports.claim(member.name(), false) : daemon.port());
            }
        }
    }

    private int publicPort(OptionalInt requested) throws InterruptedException {
        Daemon gateway = running.get(Member.GATEWAY);
        int port = requested.orElse(ports.remembered(PUBLIC_PORT).orElse(DEFAULT_PORT));
        if (port == 0) {
            return gateway == null ? ports.unused() : gateway.port();
        }
        String host = plan.settings().host(Member.GATEWAY);
        if ((gateway == null || gateway.port() != port) && !Ports.becomesFree(host, port)) {
            throw Failure.of(Message.of("cli.port-taken")
                    .count("port", port)
                    .name("host", host)
                    .name("logs", String.valueOf(home.log("gateway").getParent())));
        }
        return port;
    }

    private int port(Member member) {
        return Objects.requireNonNull(portOf.get(member));
    }

    private void stopOutdated(Map<Member, Launch> launches) throws IOException, InterruptedException {
        List<Daemon> outdated = new ArrayList<>();
        for (Daemon daemon : running.values()) {
            Launch launch = launches.get(daemon.member());
            String name = daemon.member().name();
            if (!plan.members().contains(daemon.member())) {
                progress.accept(Message.of("cli.stopping").name("process", name));
            } else if (launch != null && !launch.fingerprint().equals(daemon.fingerprint())) {
                progress.accept(Message.of("cli.restarting-changed").name("process", name));
            } else if (launch != null && daemon.member().isService() && probes.isBroken(daemon)) {
                progress.accept(Message.of("cli.restarting-broken").name("process", name));
            } else {
                continue;
            }
            outdated.add(daemon);
        }
        Stack.stop(home, outdated);
        outdated.forEach(daemon -> running.remove(daemon.member()));
    }

    private void start(Member member, @Nullable Launch launch) throws IOException, InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        Daemon daemon = Daemon.start(home, member, port(member), Objects.requireNonNull(launch));
        started.add(daemon);
        running.put(member, daemon);
    }

    private Launch service(Member member) throws IOException {
        Map<String, String> environment = plan.settings().forService(member);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(port(member)));
        if (plan.members().contains(Member.KAFKA)) {
            environment.put(Settings.KAFKA, Ports.LOOPBACK + ":" + port(Member.KAFKA));
        }
        if (member.isGateway() && plan.members().contains(Member.POSTGRES)) {
            Database database = database();
            environment.put(Settings.DATABASE_URL, database.url());
            environment.put(Settings.DATABASE_USER, database.user());
            environment.put(Settings.DATABASE_PASSWORD, database.password());
        }
        List<String> options =
                new ArrayList<>(List.of("-Xms96m", "-Xmx" + plan.settings().heap()));
        plan.settings().find("TEPLO_JAVA_OPTIONS").ifPresent(more -> options.addAll(List.of(more.split("\\s+"))));
        return java(options, installation.service(member.service()), List.of(), environment);
    }

    private Launch broker() throws IOException, InterruptedException {
        int controllerPort = ports.claim("kafka-controller", running.containsKey(Member.KAFKA));
        // The broker mostly moves bytes: the optimising compiler would cost it more than it gains.
        return java(
                List.of("-Xms96m", "-Xmx512m", "-XX:TieredStopAtLevel=1"),
                installation.broker(),
                List.of("kafka", Integer.toString(port(Member.KAFKA)), Integer.toString(controllerPort)),
                Map.of());
    }

    private Launch java(List<String> options, Path jar, List<String> arguments, Map<String, String> environment)
            throws IOException {
        List<String> all = new ArrayList<>(JVM);
        all.addAll(options);
        all.addAll(List.of("-jar", jar.toString()));
        all.addAll(arguments);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Launch(List.of(java), "-D", all, environment, home.folder(), Installation.version(jar));
    }

    private void awaitReady(List<Member> wanted, Duration limit) throws InterruptedException {
        List<Daemon> all = wanted.stream().map(running::get).toList();
        // The broker and the database come first, so that a fault is laid at the door of its cause.
        List<Daemon> waiting = new ArrayList<>(all);
        waiting.sort(Comparator.comparing(daemon -> daemon.member().isService()));
        long start = System.nanoTime();
        while (!waiting.isEmpty()) {
            for (Daemon daemon : all) {
                if (!daemon.isAlive()) {
                    throw died(daemon.member().name());
                }
            }
            if (isReady(waiting.get(0))) {
                waiting.remove(0);
            } else if (System.nanoTime() - start > limit.toNanos()) {
                throw late(waiting.get(0).member().name(), limit);
            } else {
                Thread.sleep(200);
            }
        }
    }

    private boolean isReady(Daemon daemon) {
        Member member = daemon.member();
        if (!member.isService()) {
            return member.equals(Member.KAFKA) ? Probes.listens(daemon.port()) : postgres.isReady(daemon.pid());
        }
        Daemon gateway = running.get(Member.GATEWAY);
        return probes.isReady(daemon)
                && (member.isGateway()
                        || gateway == null
                        || probes.announced(gateway).contains(member.service()));
    }

    private Failure died(String name) {
        return Failure.of(Message.of("cli.died-starting")
                .name("process", name)
                .name("log", home.log(name).toString()));
    }

    private Failure late(String name, Duration limit) {
        return Failure.of(Message.of("cli.not-ready")
                .name("process", name)
                .quantity("limit", TIME_SECONDS, (double) limit.toSeconds())
                .name("log", home.log(name).toString()));
    }
}
