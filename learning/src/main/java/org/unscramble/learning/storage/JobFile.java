package org.unscramble.learning.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.unscramble.env.InvalidInputException;

/**
 * A file that jobs write again and again. It is replaced only if it is provably one of theirs: it starts with the same
 * words, or was cut short within them.
 *
 * @param noun what it is, such as "a report"
 */
public record JobFile(String name, String noun, String opening) {
    /** Where it belongs in a folder, once that place has passed {@link #prepare}. */
    public Location preparedIn(Location folder) {
        return prepare(folder.resolve(name));
    }

    /** Refuses a place that holds somebody else's file, or that cannot be written. */
    public Location prepare(Location file) {
        if (file.exists() && !file.isStream() && !file.isFolder() && !opening.startsWith(startOf(file))) {
            throw new InvalidInputException(file + " exists, and is not " + noun
                    + " that Unscramble wrote; move it away, or choose another --out");
        }
        file.prepareFile();
        return file;
    }

    private String startOf(Location file) {
        return file.read(in -> new String(in.readNBytes(opening.length()), ISO_8859_1));
    }
}
