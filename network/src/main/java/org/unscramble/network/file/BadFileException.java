package org.unscramble.network.file;

import java.io.IOException;

/** A file was read, but is not what it should be. The message continues a sentence that starts with its name. */
public final class BadFileException extends IOException {
    public enum Kind {
        FOREIGN,
        CORRUPT,
        TOO_NEW
    }

    private final Kind kind;

    BadFileException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public static BadFileException corrupt(String cause) {
        return new BadFileException(Kind.CORRUPT, "is corrupt: " + cause);
    }

    public Kind kind() {
        return kind;
    }
}
