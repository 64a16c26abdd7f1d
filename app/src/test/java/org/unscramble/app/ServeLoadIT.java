package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.env.Puzzles;

class ServeLoadIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TempDir
    Path folder;

    /** Returns the code of an answer that it has checked. */
    private static int solve(URI route, SplittableRandom random) throws Exception {
        String scramble = random.ints(30, 0, 6)
                .mapToObj(face -> "URFDLB".substring(face, face + 1))
                .collect(Collectors.joining(" "));
        String body = JSON.writeValueAsString(Map.of("puzzle", "cube3", "scramble", scramble, "effort", "quick"));
        var response = CLIENT.send(
                HttpRequest.newBuilder(route)
                        .timeout(Duration.ofMinutes(2))
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        var answer = JSON.readTree(response.body());
        if (response.statusCode() == 200) {
            var cube = Puzzles.named("cube3");
            assertThat(cube.isGoal(
                            cube.notation()
                                    .parseScramble(scramble + " "
                                            + answer.path("moves").asText()),
                            0))
                    .isTrue();
        } else {
            assertThat(answer.path("message").asText()).contains("busy");
        }
        return response.statusCode();
    }

    @Test
    void fiftyClientsEachGetARightAnswerOrAClearRefusal() throws Exception {
        var server = new Shell(folder).start("unscramble serve --port 0");
        var clients = Executors.newFixedThreadPool(50);
        try {
            server.await(() -> Files.readString(server.out()).endsWith("\n"));
            URI route = URI.create(Files.readString(server.out()).strip() + "api/solve");
            Instant end = Instant.now().plusSeconds(30);
            Map<Integer, Integer> codes = new ConcurrentHashMap<>();
            var work = IntStream.range(0, 50).<Callable<Void>>mapToObj(seed -> () -> {
                for (var random = new SplittableRandom(seed); Instant.now().isBefore(end); ) {
                    codes.merge(solve(route, random), 1, Integer::sum);
                }
                return null;
            });
            for (var client : clients.invokeAll(work.toList())) {
                client.get();
            }
            System.out.println("Answers by code: " + codes);
            assertThat(codes).containsKey(200);
            assertThat(codes.keySet()).isSubsetOf(200, 503);
            assertThat(solve(route, new SplittableRandom(50))).isEqualTo(200);
            assertThat(server.err()).content().hasLineCount(1);
        } finally {
            clients.shutdownNow();
            server.process().destroy();
        }
    }
}
