package org.unscramble.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import org.eclipse.jetty.http.HttpStatus;
import org.unscramble.search.Status;

/** A whole HTTP response. */
record Reply(int code, String type, byte[] body) {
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
