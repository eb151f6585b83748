package org.disipa.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.disipa.design.Calculation;
import org.disipa.design.Designer;
import org.disipa.design.MotionStudy;
import org.disipa.design.SpectrumStudy;
import org.disipa.dynamics.Workers;
import org.disipa.input.ProjectFile;
import org.disipa.reliability.ReliabilityStudy;
import org.disipa.report.Export;
import org.disipa.report.Outcome;
import org.disipa.structure.Retrofit;
import org.disipa.text.Words;
import org.disipa.units.Series;
import org.disipa.vibration.Overlay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Each of these commands takes its sections of the project, runs one procedure and names its views. */
final class Commands {
    private Commands() {}

    @Command(name = "design", description = "Sizes the devices, checks the result and writes the report.")
    static final class Size extends ProjectCommand {
        @Override
        Outcome run(ProjectFile file, Workers workers, Words words) {
            Calculation calculation = file.alternatives(Optional.empty())
                    .map(alternatives -> alternatives.size(workers))
                    .orElseGet(() -> Designer.size(file.toSize(), workers));
            return Outcome.of(calculation, file.project(), words);
        }
    }

    @Command(name = "check", description = "Checks retrofit.layout as it stands and writes the report.")
    static final class Verdict extends ProjectCommand {
        @Override
        Outcome run(ProjectFile file, Workers workers, Words words) {
            return Outcome.of(Designer.check(file.toCheck(), workers), file.project(), words);
        }
    }

    @Command(name = "spectrum", description = "Computes UAFR spectra and demand hazard curves.")
    static final class Spectrum extends ProjectCommand {
        @Override
        Outcome run(ProjectFile file, Workers workers, Words words) {
            return Outcome.of(SpectrumStudy.of(file.spectrum(), workers), file.project(), words);
        }
    }

    @Command(name = "respond", description = "Runs one time history of the building, or of an oscillator.")
    static final class Respond extends ProjectCommand {
        @Override
        Outcome run(ProjectFile file, Workers workers, Words words) {
            return Outcome.of(file.response().run(), file.project(), words);
        }
    }

    @Command(
            name = "reliability",
            description = "Gives achieved rates, life-time risk, fragility and reliability functions.")
    static final class Risk extends ProjectCommand {
        @Override
        Outcome run(ProjectFile file, Workers workers, Words words) {
            ReliabilityStudy.Request request = file.reliability();
            Optional<Overlay.Setting> linearised = file.overlay(request);
            ReliabilityStudy study = ReliabilityStudy.of(request, workers);
            List<Retrofit> buildings = request.subjects().stream()
                    .flatMap(each -> Stream.of(each.retrofit(), each.retrofit().bare()))
                    .toList();
            return Outcome.of(
                    study,
                    linearised
                            .map(setting -> Overlay.of(buildings, setting, workers))
                            .orElse(Overlay.NONE),
                    file.project(),
                    words);
        }
    }

    @Command(
            name = "vibration",
            description = "Gives response statistics by equivalent linearisation, beside Monte Carlo.")
    static final class Linearise extends ProjectCommand {
        @Override
        Outcome run(ProjectFile file, Workers workers, Words words) {
            return Outcome.of(file.vibration().run(workers), file.project(), words);
        }
    }

    @Command(name = "motions", description = "Simulates, fits, matches and exports the site's motions.")
    static final class Motions extends ProjectCommand {
        @Mixin
        private PeriodsOption periods = new PeriodsOption();

        @Option(names = "--export", description = "Also write each accelerogram as a CSV file.")
        private boolean csv;

        @Option(names = "--export-at2", description = "Also write each accelerogram as a PEER AT2 file.")
        private boolean at2;

        @Option(
                names = "--match-period",
                paramLabel = "SECONDS",
                description =
                        "Hold the motions against the hazard at this scaling period (default: the building's first).")
        private @Nullable Double period;

        @Option(
                names = "--match-rate",
                paramLabel = "RATE",
                description = "Hold them against it at this annual rate (default: the ultimate one).")
        private @Nullable Double rate;

        @Override
        Outcome run(ProjectFile file, Workers workers, Words words) {
            require(period == null || (period >= 0.05 && period <= 30), "cli.range", "--match-period", 0.05, 30);
            require(rate == null || (rate >= 1e-6 && rate <= 1), "cli.range", "--match-rate", 1e-6, 1);
            Optional<Series> asked = periods.asked(this);
            return Outcome.of(
                    file.motionsAgainstHazard(
                                    period == null ? OptionalDouble.empty() : OptionalDouble.of(period),
                                    rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate))
                            .map(request -> MotionStudy.of(request, asked, workers))
                            .orElseGet(() -> MotionStudy.of(file.motions(), asked, workers)),
                    Stream.of(Export.values())
                            .filter(form -> form == Export.CSV ? csv : at2)
                            .toList(),
                    file.project(),
                    words);
        }
    }
}
