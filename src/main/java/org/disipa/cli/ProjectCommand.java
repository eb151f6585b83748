package org.disipa.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.disipa.dynamics.Workers;
import org.disipa.input.Fault;
import org.disipa.input.InputException;
import org.disipa.input.ProjectFile;
import org.disipa.report.Outcome;
import org.disipa.text.Refusal;
import org.disipa.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What every command does around its own work: open the project, report faults, write the outputs, sum up. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
abstract class ProjectCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 1024;
    private static final int MOST_FAULTS_SHOWN = 200;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROJECT", description = "The project's YAML file.")
    private Path path;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write; by default out/<project file's name>/.")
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

    abstract Outcome run(ProjectFile file, Workers workers, Words words);

    @Override
    public Integer call() {
        Words words = new Words("en");
        require(language == null || Words.LANGUAGES.contains(language), words.say("cli.language", Words.LANGUAGES));
        words = language == null ? words : new Words(language);
        require(threads >= 1 && threads <= MOST_THREADS, words.say("cli.threads", MOST_THREADS));
        OutputFolder folder = new OutputFolder(out == null ? Path.of("out", ProjectFile.stem(path)) : out);
        try {
            ProjectFile file = ProjectFile.open(path);
            words = language == null ? new Words(file.language()) : words;
            folder.requireWritable();
            Outcome outcome = analyse(file, words);
            folder.write(outcome.files(), file.project().inputs());
            sumUp(outcome, folder, words);
            return outcome.passed() ? Main.PASSED : Main.FAILED;
        } catch (InputException bad) {
            complain(bad.faults(), words);
            return Main.BAD_INPUT;
        }
    }

    void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new CommandLine.ParameterException(spec.commandLine(), otherwise);
        }
    }

    private Outcome analyse(ProjectFile file, Words words) {
        try (Workers workers =
                new Workers(threads, Bars.forTerminal(spec.commandLine().getErr(), words))) {
            return run(file, workers, words);
        } catch (Refusal refusal) {
            throw new InputException(List.of(file.locate(refusal)));
        }
    }

    private void sumUp(Outcome outcome, OutputFolder folder, Words words) {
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

    private void complain(List<Fault> faults, Words words) {
        PrintWriter err = spec.commandLine().getErr();
        faults.stream()
                .limit(MOST_FAULTS_SHOWN)
                .forEach(fault -> err.println(harmless(fault.place() + ": " + words.say(fault.message()))));
        err.println(words.say(faults.size() == 1 ? "cli.one-fault" : "cli.faults", faults.size(), path));
    }

    /** Text from a user's file must not steer the terminal. */
    private static String harmless(String line) {
        return line.replaceAll("\\p{Cc}", " ");
    }
}
