package org.cierzo.cli.internal;

import java.util.Arrays;
import com.fasterxml.jackson.databind.DeserializationFeature;
import java.io.IOException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import static org.junit.jupiter.api.Assertions.assertEquals;

/** What a command has done. */
record Outcome(int status, String out, String err) {

    static Outcome run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = CierzoCommand.run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new), new Terminal(new PrintWriter(out), new PrintWriter(err), false));
        return new Outcome(status, out.toString(), err.toString());
    }

    JsonNode json() throws IOException {
        assertEquals(0, status, err);
        return new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(out);
    }
}
