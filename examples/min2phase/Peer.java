import cs.min2phase.Search;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times min2phase on the cubes that generate prints. It is under the GPL, so no build of ours depends on it. */
final class Peer {
    private static final int MOST_MOVES = 21;

    private Peer() {}

    /** Takes the file of cubes, and then each number of probes that min2phase is to make at least. */
    public static void main(String[] arguments) throws IOException {
        List<String> cubes = Files.readAllLines(Path.of(arguments[0])).stream()
                .skip(1)
                .map(row -> row.split("\t", -1)[1])
                .toList();
        Search.init();
        Search search = new Search();
        for (String probes : List.of(arguments).subList(1, arguments.length)) {
            long start = System.nanoTime();
            long halfTurns = 0;
            long quarterTurns = 0;
            for (String cube : cubes) {
                for (String move : search.solution(cube, MOST_MOVES, Long.MAX_VALUE, Long.parseLong(probes), 0)
                        .strip()
                        .split(" +", -1)) {
                    halfTurns++;
                    quarterTurns += move.endsWith("2") ? 2 : 1;
                }
            }
            double count = cubes.size();
            System.out.printf(
                    "%s probes: %.2f s, %.2f half turns, %.2f quarter turns%n",
                    probes, (System.nanoTime() - start) / 1e9 / count, halfTurns / count, quarterTurns / count);
        }
    }
}
