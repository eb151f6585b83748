package org.disipa.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.disipa.dynamics.Workers;
import org.disipa.input.Fault;
import org.disipa.input.InputException;
import org.disipa.input.InputFile;
import org.disipa.input.ProjectFile;
import org.disipa.report.Outcome;
import org.disipa.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command does around its own work: check the options, report faults, write the outputs, sum up. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
abstract class Task implements Callable<Integer> {
    private static final int MOST_THREADS = 1024;
    private static final int MOST_FAULTS_SHOWN = 200;

    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write; by default out/<the file's name>/.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Print the results document, and nothing else, on standard output.")
    private boolean json;

    @Option(
            names = "--lang",
            paramLabel = "LANG",
            description = "The language of the report and the messages; by default the project's.")
    private @Nullable String language;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use; by default one per core. Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    private Words words = new Words("en");

    /** What a run made, and the files that writing it must not replace. */
    record Done(Outcome outcome, List<InputFile> inputs) {}

    /** The file that the command is about. */
    abstract Path subject();

    abstract Done perform();

    @Override
    public Integer call() {
        require(language == null || Words.LANGUAGES.contains(language), "cli.language", Words.LANGUAGES);
        words = language == null ? words : new Words(language);
        require(threads >= 1 && threads <= MOST_THREADS, "cli.threads", MOST_THREADS);
        OutputFolder folder = new OutputFolder(folder());
        try {
            folder.requireWritable();
            Done done = perform();
            folder.write(done.outcome().files(), done.inputs());
            sumUp(done.outcome(), folder);
            return done.outcome().passed() ? Main.PASSED : Main.FAILED;
        } catch (InputException bad) {
            complain(bad.faults());
            return Main.BAD_INPUT;
        }
    }

    Path folder() {
        return out == null ? Path.of("out", usualFolder()) : out;
    }

    String usualFolder() {
        return ProjectFile.stem(subject());
    }

    Words words() {
        return words;
    }

    /** The language of what is being read, unless the command line names one. */
    void prefer(String usual) {
        words = language == null ? new Words(usual) : words;
    }

    void require(boolean condition, String otherwise, Object... arguments) {
        if (!condition) {
            throw new CommandLine.ParameterException(spec.commandLine(), words.say(otherwise, arguments));
        }
    }

    Outcome withWorkers(Function<Workers, Outcome> work) {
        try (Workers workers =
                new Workers(threads, Bars.forTerminal(spec.commandLine().getErr(), words))) {
            return work.apply(workers);
        }
    }

    private void sumUp(Outcome outcome, OutputFolder folder) {
        PrintWriter console = spec.commandLine().getOut();
        if (json) {
            console.print(new String(outcome.results().content().get(), StandardCharsets.UTF_8));
        } else {
            outcome.summary().forEach(line -> console.println(harmless(line)));
            console.println();
            console.println(words.say(
                    "cli.wrote",
                    folder.path().resolve(outcome.others().get(0).name()),
                    outcome.results().name()));
        }
        console.flush();
        outcome.warnings()
                .forEach(warning -> spec.commandLine().getErr().println(harmless(words.say("cli.warning", warning))));
    }

    private void complain(List<Fault> faults) {
        PrintWriter err = spec.commandLine().getErr();
        faults.stream()
                .limit(MOST_FAULTS_SHOWN)
                .forEach(fault -> err.println(harmless(fault.place() + ": " + words.say(fault.message()))));
        err.println(harmless(words.say(faults.size() == 1 ? "cli.one-fault" : "cli.faults", faults.size(), subject())));
    }

    /** Text from a user's file must not steer the terminal. */
    private static String harmless(String line) {
        return line.replaceAll("\\p{Cc}", " ");
    }
}
