package org.unscramble.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.search.Budget;
import org.unscramble.search.devices.DeviceChoice;
import org.unscramble.search.heuristics.BackEnd;
import org.unscramble.search.heuristics.TableCache;
import org.unscramble.search.solver.SearchRequest;

class WebServerTest {
    private static final List<Throwable> FAULTS = new CopyOnWriteArrayList<>();
    private static final Map<String, Path> MODELS = Map.of(
            "puzzle8", Path.of("../models/puzzle8.safetensors"),
            "sokoban", Path.of("../models/sokoban.safetensors"),
            "cube2", Path.of("pom.xml"));
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final WebServer SERVER = start(0, 1, Duration.ofMinutes(1));
    private static final String FAR = "{\"puzzle\": \"puzzle8\", \"state\": \"867254301\"}";

    private static WebServer start(int port, int solves, Duration timeout) {
        return new WebServer(
                "127.0.0.1",
                port,
                new Api(
                        new Catalogue(
                                MODELS,
                                SearchRequest.USUAL,
                                TableCache.usual((table, done) -> {}, System.err::println)),
                        new Limits(solves, Duration.ZERO, timeout)),
                FAULTS::add);
    }

    private static HttpResponse<String> post(WebServer server, String path, String body, String... headers)
            throws Exception {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path))
                .POST(HttpRequest.BodyPublishers.ofString(body));
        return CLIENT.send(
                (headers.length > 0 ? request.headers(headers) : request).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @AfterAll
    static void stop() {
        SERVER.close();
        assertThat(FAULTS).isEmpty();
    }

    @Test
    void aSolveAnswersWithTheKeysOfTheCommandLine() throws Exception {
        var response =
                post(SERVER, "/api/solve", "{\"puzzle\": \"puzzle8\", \"scramble\": \"L U\", \"effort\": \"quick\"}");
        var json = new ObjectMapper().readTree(response.body());
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly(
                        "id", "status", "length", "optimal", "nodes", "seconds", "moves", "message", "lower_bound");
        assertThat(json.path("moves").asText()).isEqualTo("D R");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            200 ; state    ; {"puzzle": "puzzle8", "state": "[[1,2,3],[4,5,6],[7,_,8]]"}   ; "state":"1 2 3 4 5 6 7 0 8"
            200 ; state    ; {"puzzle": "puzzle8", "state": "213456780"}                   ; "state":null,"message":"wrong parity
            200 ; state    ; {"puzzle": "sokoban", "state": "One\\n6#\\n#@ $.#\\n6#"}      ; "######|#@-$.#|######"
            200 ; estimate ; {"puzzle": "puzzle8", "states": ["123456780", "1"]}           ; [0.0,null]
            400 ; solve    ; {"puzzle": "puzzle8", "state": "1 2"}                         ; "status":"invalid"
            422 ; solve    ; {"puzzle": "puzzle8", "state": "213456780"}                   ; "status":"unsolvable"
            400 ; solve    ; {"puzzle": "puzzle8", "state": "pom.xml"}                     ; "status":"invalid"
            400 ; solve    ; {"puzzle": "../models/puzzle8", "state": "1"}                 ; unknown puzzle
            400 ; solve    ; {"puzzle": "puzzle8", "state": "1", "model": "pom.xml"}       ; unknown key 'model'
            400 ; solve    ; {"puzzle": "puzzle8", "state": "1", "effort": "bets"}         ; did you mean 'best'?
            400 ; solve    ; {"puzzle": "puzzle8", "state": "1", "scramble": "U"}          ; exactly one
            400 ; solve    ; {"puzzle": "puzzle8", "state": 123456780}                     ; state must be a string
            400 ; solve    ; {"state": "1"}                                                ; give puzzle
            400 ; solve    ; {"puzzle": "puzzle8"                                          ; not JSON
            400 ; solve    ; ``                                                            ; a JSON object
            400 ; estimate ; {"puzzle": "puzzle8", "states": "1"}                          ; an array
            503 ; random   ; {"puzzle": "cube2"}                                           ; cannot read its model
            404 ; slove    ; {}                                                            ; no such page
            """)
    void eachRequestGetsItsCodeAndJson(int code, String route, String body, String expected) throws Exception {
        var response = post(SERVER, "/api/" + route, body);
        assertThat(response.body()).contains(expected);
        assertThat(response.statusCode()).isEqualTo(code);
        assertThat(response.headers().firstValue("Content-Type")).hasValue("application/json");
    }

    @Test
    void workBeyondTheLimitsIsRefused() throws Exception {
        assertThat(post(SERVER, "/api/solve", FAR + " ".repeat(20_000_000)).body())
                .contains("64 KiB");
        assertThat(post(SERVER, "/api/solve", "[".repeat(60_000)).statusCode()).isEqualTo(400);
        assertThat(post(SERVER, "/api/solve", FAR, "Sec-Fetch-Site", "cross-site")
                        .statusCode())
                .isEqualTo(403);
        try (WebServer busy = start(0, 0, Duration.ofMinutes(1));
                WebServer hurried = start(0, 1, Duration.ZERO)) {
            assertThat(post(busy, "/api/solve", FAR))
                    .returns(503, HttpResponse::statusCode)
                    .matches(r -> r.body().contains("busy"));
            assertThat(post(hurried, "/api/solve", FAR))
                    .returns(503, HttpResponse::statusCode)
                    .matches(r -> r.body().contains("out of time"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/, 200, <title>Unscramble",
        "/three.module.min.js, 200, text/javascript",
        "/twisty/net.js, 200, text/javascript",
        "/api/solve, 405, use POST",
        "/WebServer.class, 404, \"message\"",
        "/../report/report.js, 400, \"message\"",
        "/%2e%2e/pom.xml, 400, \"message\""
    })
    void onlyThePagesOwnFilesAreServed(String path, int code, String expected) throws Exception {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), SERVER.port())) {
            socket.getOutputStream().write(("GET " + path + " HTTP/1.0\r\n\r\n").getBytes(UTF_8));
            assertThat(socket.getInputStream())
                    .asString(UTF_8)
                    .startsWith("HTTP/1.1 " + code)
                    .contains(expected);
        }
    }

    @Test
    void theServerSearchesAsItsConfigurationSays() throws Exception {
        var withoutTable = new SearchRequest(
                "quick", Map.of("max-nodes", 5L), Budget.NO_TIMEOUT, 0, 1, BackEnd.VECTOR, DeviceChoice.CPU);
        var api = new Api(
                new Catalogue(MODELS, withoutTable, TableCache.usual((table, done) -> {}, System.err::println)),
                new Limits(1, Duration.ZERO, Duration.ofMinutes(1)));
        String near = "{\"puzzle\": \"puzzle8\", \"state\": \"4 1 3 2 0 5 7 8 6\"}";
        assertThat(post(SERVER, "/api/solve", near).body()).contains("\"nodes\":0");
        try (var server = new WebServer("127.0.0.1", 0, api, FAULTS::add)) {
            assertThat(post(server, "/api/solve", near).body())
                    .contains("out of nodes after 5 nodes; try a higher effort\"");
        }
    }

    @Test
    void aPortThatIsTakenIsNamed() {
        assertThatThrownBy(() -> start(SERVER.port(), 1, Duration.ZERO))
                .hasMessageContaining("cannot listen on 127.0.0.1:" + SERVER.port());
    }
}
