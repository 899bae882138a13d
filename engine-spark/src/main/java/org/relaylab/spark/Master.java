package org.relaylab.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Location;

/**
 * The value of {@code --master}.
 *
 * @param thisMachineOnly whether no other machine takes part, so that Spark need not listen to the network
 */
record Master(String url, boolean thisMachineOnly) {
    private static final Location AT = Location.of("--master");
    private static final String STANDALONE = "spark://";
    private static final int MOST_PORT = 65_535;
    private static final int CONNECT_MILLIS = 10_000;

    /** Checks a URL, and that a standalone master is there: Spark itself would try for a minute. */
    static Master reach(String typed) {
        String url = typed.strip();
        if (url.startsWith(STANDALONE)) {
            String hosts = url.substring(STANDALONE.length()).replaceFirst("/$", "");
            List<InetSocketAddress> masters = Stream.of(hosts.split(",", -1))
                    .map(host -> address(host, url))
                    .toList();
            requireAnswer(masters, url);
            return new Master(
                    STANDALONE + hosts,
                    masters.stream()
                            .allMatch(master -> !master.isUnresolved()
                                    && master.getAddress().isLoopbackAddress()));
        }
        if (!url.matches("local(\\[.+])?|yarn|k8s://.+")) {
            throw malformed(url);
        }
        return new Master(url, url.startsWith("local"));
    }

    private static InetSocketAddress address(String hostAndPort, String url) {
        try {
            URI uri = new URI(STANDALONE + hostAndPort);
            if (uri.getHost() == null || uri.getPort() < 1 || uri.getPort() > MOST_PORT) {
                throw malformed(url);
            }
            return new InetSocketAddress(uri.getHost(), uri.getPort());
        } catch (URISyntaxException e) {
            throw malformed(url).because(e);
        }
    }

    private static void requireAnswer(List<InetSocketAddress> masters, String url) {
        List<String> causes = new ArrayList<>();
        for (InetSocketAddress master : masters) {
            try (Socket socket = new Socket()) {
                socket.connect(master, CONNECT_MILLIS);
                return;
            } catch (IOException e) {
                causes.add(e instanceof UnknownHostException ? "unknown host" : String.valueOf(e.getMessage()));
            }
        }
        throw AT.mistake("no Spark master answers at " + url + " (" + String.join("; ", causes)
                + "). Start it, or give the URL that its log and its web page show");
    }

    private static BadInputException malformed(String url) {
        return AT.mistake("'" + url + "' is no Spark master. Write it like spark://HOST:7077, yarn or local[4]");
    }
}
