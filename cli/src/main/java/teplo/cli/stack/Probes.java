package teplo.cli.stack;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.util.List;

/** Asks running processes how they are. A process that does not answer is not ready, and is not known to be broken. */
record Probes(Settings settings) {
    private static final int TIMEOUT_MS = 3000;

    /** Where this machine reaches a service. */
    URI address(Member member, int port) {
        String host = settings.host(member);
        if (host.equals("0.0.0.0") || host.equals("::")) {
            host = Ports.LOOPBACK;
        }
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port);
    }

    boolean isReady(Daemon service) {
        return status(service, "/q/health/ready") == HttpURLConnection.HTTP_OK;
    }

    /** Whether the service says that only a restart will help, as when a consumer has died. */
    boolean isBroken(Daemon service) {
        return status(service, "/q/health/live") == HttpURLConnection.HTTP_UNAVAILABLE;
    }

    /** The services that have announced themselves to the gateway. */
    List<String> announced(Daemon gateway) {
        try (InputStream in = open(gateway, "/api/v1/services").getInputStream()) {
            return new ObjectMapper().readTree(in).findValuesAsText("name");
        } catch (IOException e) {
            return List.of();
        }
    }

    static boolean listens(int port) {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), TIMEOUT_MS);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private int status(Daemon service, String path) {
        try {
            HttpURLConnection connection = open(service, path);
            int status = connection.getResponseCode();
            connection.disconnect();
            return status;
        } catch (IOException e) {
            return 0;
        }
    }

    private HttpURLConnection open(Daemon service, String path) throws IOException {
        URI uri = address(service.member(), service.port()).resolve(path);
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
        connection.setConnectTimeout(TIMEOUT_MS);
        connection.setReadTimeout(TIMEOUT_MS);
        connection.setRequestProperty("Accept", "application/json");
        if (service.member().isGateway()) {
            settings.anyToken().ifPresent(token -> connection.setRequestProperty("Authorization", "Bearer " + token));
        }
        return connection;
    }
}
