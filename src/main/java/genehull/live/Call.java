package genehull.live;

import java.util.ArrayList;
import java.util.List;

/**
 * A name with its arguments in brackets, as it stands in a text.
 *
 * @param end the index after its closing bracket
 */
record Call(String name, List<String> arguments, int end) {

    static Call at(String text, int start) {
        int open = text.indexOf('(', start);
        List<String> arguments = new ArrayList<>();
        int from = open + 1;
        int depth = 0;
        int i = open;
        do {
            char c = text.charAt(i++);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 || (depth == 1 && c == ',')) {
                arguments.add(text.substring(from, i - 1).strip());
                from = i;
            }
        } while (depth > 0);
        return new Call(text.substring(start, open), arguments, i);
    }

    /** Takes this call's arguments as parameters, and puts a value in place of each {parameter} of the text. */
    String fill(String text, List<String> values) {
        if (values.size() != arguments.size()) {
            throw new IllegalArgumentException(name + " takes " + arguments + ", not " + values);
        }
        String filled = text;
        for (int i = 0; i < values.size(); i++) {
            filled = filled.replace("{" + arguments.get(i) + "}", values.get(i));
        }
        return filled;
    }
}
