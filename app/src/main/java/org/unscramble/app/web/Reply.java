package org.unscramble.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Optional;
import org.eclipse.jetty.http.HttpStatus;
import org.unscramble.learning.storage.Location;
import org.unscramble.search.Status;

/** An HTTP response: its {@code body}, or else what {@code stream} writes bit by bit. */
record Reply(int code, String type, byte[] body, Optional<Location.Writing> stream) {
    Reply(int code, String type, byte[] body) {
        this(code, type, body, Optional.empty());
    }

    static Reply lines(Location.Writing stream) {
        return new Reply(HttpStatus.OK_200, "application/x-ndjson", new byte[0], Optional.of(stream));
    }

    static Reply json(int code, String json) {
        return new Reply(code, "application/json", (json + "\n").getBytes(UTF_8));
    }

    static Reply ok(JsonNode json) {
        return json(HttpStatus.OK_200, json.toString());
    }

    /** With the status that the command line would give it. */
    static Reply refusal(int code, String message) {
        Status status = HttpStatus.isServerError(code) ? Status.GAVE_UP : Status.INVALID;
        return json(
                code,
                JsonNodeFactory.instance
                        .objectNode()
                        .put("status", status.label())
                        .put("message", message)
                        .toString());
    }
}
