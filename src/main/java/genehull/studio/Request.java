package genehull.studio;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import genehull.io.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A JSON object that was posted. Each getter refuses a value of the wrong kind, by its name. */
record Request(JsonNode json) {
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    static Request parse(byte[] body) {
        try {
            return new Request(require(JSON.readTree(body), JsonNode::isObject, "The request", "a JSON object"));
        } catch (IOException e) {
            throw new BadInputException("The request must be a JSON object, with no name twice.");
        }
    }

    static JsonNode require(JsonNode value, Predicate<JsonNode> test, String name, String kind) {
        if (!test.test(value)) {
            throw new BadInputException(name + " must be " + kind + ".");
        }
        return value;
    }

    Draft draft() {
        return Draft.of(this);
    }

    boolean has(String name) {
        return json.hasNonNull(name);
    }

    Request object(String name) {
        return new Request(require(json.path(name), JsonNode::isObject, name, "an object"));
    }

    String text(String name) {
        return require(json.path(name), JsonNode::isTextual, name, "a text").asText();
    }

    double number(String name) {
        return number(json.path(name), name);
    }

    double numberOr(String name, double absent) {
        return has(name) ? number(name) : absent;
    }

    static double number(JsonNode value, String name) {
        return require(value, node -> node.isNumber() && Double.isFinite(node.asDouble()), name, "a number")
                .asDouble();
    }

    /** Empty if it is left out. */
    List<JsonNode> list(String name, int most) {
        List<JsonNode> items = new ArrayList<>();
        if (has(name)) {
            require(json.path(name), node -> node.isArray() && node.size() <= most, name, "a list of at most " + most)
                    .forEach(items::add);
        }
        return items;
    }
}
