package teplo.gateway.job;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalPropertiesReader;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import teplo.cli.stack.Installation;
import teplo.cli.stack.Member;
import teplo.cli.stack.Stack;
import teplo.gateway.store.Database;

/** One PostgreSQL for all the tests, started as {@code ./teplo} starts it. Its home is kept for the next run. */
final class TestPostgres implements AutoCloseable {
    /** The tests fail jobs on purpose, and their logs would bury a real failure. */
    private final List<Logger> silenced =
            List.of(Logger.getLogger("teplo.gateway.job"), Logger.getLogger("org.flywaydb"));

    private final Stack stack = new Stack(
            new Installation(Path.of("..").toAbsolutePath().normalize()),
            Map.of("TEPLO_HOME", "target/postgres-home"),
            progress -> {});
    private final teplo.cli.stack.Database server;
    private final Schema shared;

    /** Hands it to the parameters of this type. */
    static final class Extension implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == TestPostgres.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(TestPostgres.class);
        }
    }

    /** What a gateway takes for its whole database. */
    record Schema(teplo.cli.stack.Database address, AgroalDataSource pool) implements AutoCloseable {
        Database asItIs() {
            return new Database(pool);
        }

        /** As a gateway finds it once it has started. */
        Database migrated() {
            Flyway.configure().dataSource(pool).load().migrate();
            return asItIs();
        }

        @Override
        public void close() {
            pool.close();
        }
    }

    TestPostgres() throws IOException, InterruptedException, SQLException {
        silenced.forEach(log -> log.setLevel(Level.OFF));
        stack.up(Member.POSTGRES::equals, OptionalInt.empty(), Map.of());
        server = stack.borrow(Member.POSTGRES::equals, database -> database);
        shared = blank("shared");
        shared.migrated();
    }

    /** Today's tables, with nothing in them. */
    Schema emptied() {
        shared.asItIs().update("DELETE FROM project");
        return shared;
    }

    /** A schema with no tables. */
    Schema blank(String name) throws SQLException {
        try (Connection connection = server.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("DROP SCHEMA IF EXISTS " + name + " CASCADE; CREATE SCHEMA " + name);
        }
        String url = server.url() + "?currentSchema=" + name + "&options=-c%20synchronous_commit=off";
        return new Schema(
                new teplo.cli.stack.Database(url, server.user(), server.password()),
                AgroalDataSource.from(new AgroalPropertiesReader()
                        .readProperties(Map.of(
                                AgroalPropertiesReader.JDBC_URL,
                                url,
                                AgroalPropertiesReader.PRINCIPAL,
                                server.user(),
                                AgroalPropertiesReader.CREDENTIAL,
                                server.password(),
                                AgroalPropertiesReader.MAX_SIZE,
                                "4"))));
    }

    @Override
    public void close() throws IOException, InterruptedException {
        shared.close();
        stack.down();
    }
}
