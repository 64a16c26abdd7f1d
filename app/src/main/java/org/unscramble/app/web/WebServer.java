package org.unscramble.app.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.storage.Location;

/** Serves the page and the {@link Api} with Jetty. Every refusal is JSON with a message. */
public final class WebServer implements AutoCloseable {
    private static final Duration TIME_TO_SEND = Duration.ofSeconds(10);

    /** The page's files lie in one folder of the jar, and no such name leaves it. */
    private static final Pattern ASSET = Pattern.compile("/((?:[a-z]+/)?[a-z]+(?:[.-][a-z]+)*\\.(html|css|js))");

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    private final Api api;
    private final Consumer<Throwable> faults;
    private final Server server = new Server();
    private final ServerConnector connector;

    /** Listens from now on. Port 0 takes any free one. */
    public WebServer(String host, int port, Api api, Consumer<Throwable> faults) {
        this.api = api;
        this.faults = faults;
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        this.connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setPort(port);
        connector.setIdleTimeout(TIME_TO_SEND.toMillis());
        server.addConnector(connector);
        server.setHandler(new Handler.Abstract() {
            @Override
            public boolean handle(Request request, Response response, Callback callback) {
                return send(answerOrFault(request), response, callback);
            }
        });
        server.setErrorHandler((request, response, callback) -> send(
                Reply.refusal(
                        response.getStatus(),
                        "the request is malformed: " + HttpStatus.getMessage(response.getStatus())),
                response,
                callback));
        try {
            connector.setHost(InetAddress.getByName(host).getHostAddress());
            server.start();
        } catch (Exception e) { // Jetty declares no narrower one.
            close();
            throw new InvalidInputException(
                    "cannot listen on " + host + ":" + port + " ("
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage()
                            + "); give another --port or --host",
                    e);
        }
    }

    public int port() {
        return connector.getLocalPort();
    }

    public void awaitEnd() throws InterruptedException {
        server.join();
    }

    @Override
    public void close() {
        try {
            server.stop();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private Reply answerOrFault(Request request) {
        try {
            return answer(request);
        } catch (IOException | RuntimeException e) {
            faults.accept(e);
            return Reply.refusal(
                    HttpStatus.INTERNAL_SERVER_ERROR_500, "this is a fault in Unscramble; the server has printed it");
        }
    }

    private Reply answer(Request request) throws IOException {
        String path = Request.getPathInContext(request);
        if (api.has(path)) {
            return request.getMethod().equals("POST")
                    ? post(path, request)
                    : Reply.refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "use POST");
        }
        Optional<Reply> asset = asset(path.equals("/") ? "/index.html" : path);
        if (asset.isPresent() && !request.getMethod().matches("GET|HEAD")) {
            return Reply.refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "use GET");
        }
        return asset.orElseGet(
                () -> Reply.refusal(HttpStatus.NOT_FOUND_404, "there is no such page; solves go to POST /api/solve"));
    }

    private Reply post(String path, Request request) {
        // Otherwise any site that its owner visits could keep this machine busy.
        if (Optional.ofNullable(request.getHeaders().get("Sec-Fetch-Site"))
                .filter("cross-site"::equals)
                .isPresent()) {
            return Reply.refusal(HttpStatus.FORBIDDEN_403, "pages of other sites may not use this server");
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] buffer = new byte[8192];
        long start = System.nanoTime();
        try {
            InputStream in = Request.asInputStream(request);
            // What is too much is read and dropped, since many clients see no answer until they have sent all.
            for (int read; (read = in.read(buffer)) >= 0; ) {
                body.write(buffer, 0, body.size() > api.mostBytes(path) ? 0 : read);
                if (System.nanoTime() - start > TIME_TO_SEND.toNanos()) {
                    throw new IOException("too slow");
                }
            }
        } catch (IOException e) {
            return Reply.refusal(
                    HttpStatus.REQUEST_TIMEOUT_408,
                    "the body did not arrive whole within " + TIME_TO_SEND.toSeconds() + " seconds");
        }
        if (body.size() > api.mostBytes(path)) {
            return Reply.refusal(
                    HttpStatus.PAYLOAD_TOO_LARGE_413,
                    "the body is too long; the limit is " + api.mostBytes(path) / 1024 + " KiB");
        }
        // A solve is silent for longer than a client may be, and has a limit of its own.
        request.addIdleTimeoutListener(timeout -> false);
        return api.answer(path, body.toByteArray());
    }

    private static Optional<Reply> asset(String path) throws IOException {
        Matcher name = ASSET.matcher(path);
        try (InputStream in = name.matches() ? WebServer.class.getResourceAsStream(name.group(1)) : null) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new Reply(
                            HttpStatus.OK_200, TYPES.get(name.group(2)) + "; charset=utf-8", in.readAllBytes()));
        }
    }

    private boolean send(Reply reply, Response response, Callback callback) {
        response.setStatus(reply.code());
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, reply.type())
                .put(HttpHeader.CACHE_CONTROL, "no-cache")
                .put("Content-Security-Policy", "default-src 'self'; img-src 'self' data:")
                .put("X-Content-Type-Options", "nosniff");
        if (reply.code() == HttpStatus.SERVICE_UNAVAILABLE_503) {
            response.getHeaders().put(HttpHeader.RETRY_AFTER, "2");
        }
        reply.stream()
                .ifPresentOrElse(
                        stream -> stream(stream, response, callback),
                        () -> response.write(true, ByteBuffer.wrap(reply.body()), callback));
        return true;
    }

    private void stream(Location.Writing stream, Response response, Callback callback) {
        try (OutputStream out = Content.Sink.asOutputStream(response)) {
            stream.to(out);
        } catch (IOException | RuntimeException e) {
            // A client that has gone is no fault.
            if (e instanceof RuntimeException) {
                faults.accept(e);
            }
            callback.failed(e);
            return;
        }
        callback.succeeded();
    }
}
