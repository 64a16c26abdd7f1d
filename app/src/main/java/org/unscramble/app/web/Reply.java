package org.unscramble.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import org.eclipse.jetty.http.HttpStatus;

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
        String status = HttpStatus.isServerError(code) ? "gave-up" : "invalid";
        return json(
                code,
                JsonNodeFactory.instance
                        .objectNode()
                        .put("status", status)
                        .put("message", message)
                        .toString());
    }
}
