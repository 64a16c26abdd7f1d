package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
    @TempDir
    Path folder;

    private Run run(Path script, String arguments) throws Exception {
        Run run = new Shell(folder)
                .start(Stream.concat(Stream.of(script.toString()), Stream.of(arguments.split(" ")))
                        .toList())
                .finish();
        assertThat(run.code()).as(run.err()).isZero();
        return run;
    }

    @Test
    void unpackedUnderASpaceItRunsSolvesAndSubmitsWithItsOwnFiles() throws Exception {
        String name = "unscramble-" + Run.of("--version").out().replaceAll("(?s)^\\S+ ([\\d.]+).*", "$1");
        Path place = Files.createDirectories(folder.resolve("my programs"));
        new Shell(place)
                .start(List.of(
                        "tar",
                        "xzf",
                        Shell.HOME.resolve("target/" + name + ".tar.gz").toString()))
                .finish();
        assertThat(place.toFile().list((parent, file) -> !file.startsWith("std")))
                .containsExactly(name);
        Path home = place.resolve(name);
        Path launcher = Files.createSymbolicLink(folder.resolve("unscramble"), home.resolve("bin/unscramble"));

        assertThat(run(launcher, "run puzzle8 --examples 2e5").out()).contains("Solved 20 of 20");
        assertThat(run(launcher, "solve cube3 --scramble RU2F'").out()).isEqualTo("F U2 R'\n");
        assertThat(run(home.resolve("submit/standalone"), "--master spark://h:1 --dry-run train cube3 --out x")
                        .out())
                .contains(home + "/lib/unscramble-job.jar")
                .doesNotContain(Shell.HOME.toString());
        assertThat(home.resolve("licences/THIRD-PARTY.txt"))
                .content()
                .contains("spark-core", "jetty-server")
                .doesNotContain("junit");
        assertThat(home.resolve("docs/api/org/unscramble/search/embed/Unscrambler.html"))
                .content()
                .contains("solveScramble");
        assertThat(home.resolve("conf/recipes/cube3.conf")).exists();
        assertThat(home.resolve("licences/three.js/LICENSE")).content().contains("MIT");
        assertThat(home.resolve("licences/chart.js/LICENSE.md")).content().contains("MIT");
    }
}
