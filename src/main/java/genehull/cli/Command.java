package genehull.cli;

import org.apache.commons.cli.Options;

/** One command of the program. */
interface Command {
    /** What the help says: its name, its arguments, what it does, and an example of its arguments. */
    record Help(String name, String arguments, String summary, String example) {}

    Help help();

    Options options();

    /** Does the work, and gives the exit code. */
    int run(Invocation invocation);
}
