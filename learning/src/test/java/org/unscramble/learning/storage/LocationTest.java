package org.unscramble.learning.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.InvalidInputException;

class LocationTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteKeepsTheOldContentAndLeavesNothingBehind() {
        Location file = Local.at(folder).resolve("a");
        file.writeText("first");
        file.writeText("second");
        assertThatThrownBy(() -> file.write(out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("cannot write " + file + ": No space left on device");
        assertThat(file.readText()).isEqualTo("second");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"with space", "at 12:30", "100%", "a#b?c", "[x]*"})
    void anyLocalNameMeansItself(String name) {
        Location inner = Local.at(folder.resolve(name));
        inner.prepareFolder();
        inner.resolve("file").writeText("text");
        assertThat(folder.resolve(name).resolve("file")).hasContent("text");
        assertThat(inner.list()).extracting(Location::name).containsExactly("file");
        inner.resolve(name).writeText("more");
        assertThat(folder.resolve(name).resolve(name)).hasContent("more");
    }

    @Test
    void aNameOfTheGreatestLengthCanBeWrittenAndALongerOneIsRefusedBeforeTheWork() {
        Local.at(folder).resolve("n".repeat(255)).writeText("text");
        assertThat(folder.resolve("n".repeat(255))).hasContent("text");
        assertThatThrownBy(Local.at(folder).resolve("n".repeat(256))::prepareFile)
                .hasMessageContaining("too long");
    }

    @Test
    void aLinkAndAModeOutliveAWrite() throws IOException {
        Path real =
                Files.writeString(Files.createDirectory(folder.resolve("store")).resolve("real"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("store/real"));
        Local.at(link).writeText("new");
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void onlyWhatAKilledWriterLeftIsRemoved() throws IOException {
        String left = ".a." + UUID.randomUUID() + ".unfinished";
        for (Runnable cleaning : List.<Runnable>of(
                Local.at(folder)::prepareFolder, Local.at(folder).resolve("a")::prepareFile)) {
            for (String name : List.of(left, "notes.unfinished", ".a.unfinished", ".lock-notes")) {
                Files.writeString(folder.resolve(name), "text");
            }
            cleaning.run();
            FolderLock.acquire(Local.at(folder), note -> {}).close();
            assertThat(folder.toFile().list()).containsOnly("notes.unfinished", ".a.unfinished", ".lock-notes");
        }
    }

    @Test
    void aUriNamesTheSameFile() throws IOException {
        Files.writeString(folder.resolve("a"), "text");
        assertThat(new Storage(Map.of()).at("file://" + folder + "/a").readText())
                .isEqualTo("text");
    }

    @Test
    void aFolderIsNeverTakenForAFileOrTheReverse() throws IOException {
        assertThatThrownBy(() -> Local.at(folder).writeText("")).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> Local.at(folder).readText()).hasMessageContaining("it is a folder");
        Path file = Files.createFile(folder.resolve("a"));
        assertThatThrownBy(() -> Local.at(file).prepareFolder()).hasMessageContaining("it is a file");
    }
}
