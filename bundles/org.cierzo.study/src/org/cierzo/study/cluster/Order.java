package org.cierzo.study.cluster;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import org.cierzo.core.InputException;
import org.cierzo.study.records.RunRequest;

/**
 * One run, as a line that travels to a worker.
 *
 * @param park its file in the shipment
 * @param origin its file where the study is, for messages
 */
record Order(
        String park,
        String origin,
        String wakeModel,
        String optimizer,
        Map<String, String> settings,
        RunRequest request) {
    /** The worker's line: the files of the record, or else the cause. */
    record Answer(Map<String, byte[]> files, String failure) {}

    private static final ObjectMapper JSON =
            new ObjectMapper().enable(JsonWriteFeature.ESCAPE_NON_ASCII.mappedFeature());

    static String line(Record message) {
        try {
            return JSON.writeValueAsString(message);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    static <T> T parse(String line, Class<T> type) {
        try {
            return JSON.readValue(line, type);
        } catch (JsonProcessingException e) {
            throw new InputException("the cluster sent something that is not understood");
        }
    }
}
