package org.cierzo.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command has done. */
record Outcome(int status, String out, String err) {

    static Outcome run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = CierzoCommand.run(
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
                new Terminal(new PrintWriter(out), new PrintWriter(err), false));
        return new Outcome(status, out.toString(), err.toString());
    }

    JsonNode json() throws IOException {
        assertEquals(0, status, err);
        return new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(out);
    }
}
