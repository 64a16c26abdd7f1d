import java.io.IOException;
import java.nio.file.Path;
import org.unscramble.search.Result;
import org.unscramble.search.Status;
import org.unscramble.search.embed.Effort;
import org.unscramble.search.embed.Unscrambler;

public final class SolveCube {
    private SolveCube() {}

    public static void main(String[] arguments) throws IOException {
        Unscrambler cube = Unscrambler.load(Path.of("models/cube3.safetensors"));
        Result result = cube.solveScramble(arguments[0], Effort.QUICK);
        System.out.println(result.status() == Status.SOLVED ? result.moves() : result.message());
    }
}
