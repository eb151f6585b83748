package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.disipa.Projects;

/** One run of the command, in this JVM. */
record Run(int exit, String out, String err, Path folder) {
    static Run of(String command, Path project, Path folder, String... options) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of(command, project.toString(), "--out", folder.toString()), Arrays.stream(options))
                .toArray(String[]::new);
        return new Run(
                Main.run(new PrintWriter(out), new PrintWriter(err), arguments),
                out.toString(),
                err.toString(),
                folder);
    }

    /** Writes the project into the folder, and the outputs into its subfolder "out". */
    static Run of(String command, String project, Path folder, String... options) {
        return of(command, Projects.write(folder, "project.yaml", project), folder.resolve("out"), options);
    }

    JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(name).toFile());
    }

    PDDocument pdf(String name) throws IOException {
        assertThat(exit).as(err).isLessThan(2);
        return Loader.loadPDF(folder.resolve(name).toFile());
    }

    /** The results document of --json. */
    JsonNode printed() throws IOException {
        assertThat(exit).as(err).isLessThan(2);
        return new ObjectMapper().readTree(out);
    }

    /** Each page's text, with all white space as single blanks. */
    List<String> pages(String name) throws IOException {
        try (PDDocument pdf = pdf(name)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            stripper.setPageEnd("\f");
            return Arrays.stream(stripper.getText(pdf).split("\f"))
                    .map(page -> page.replaceAll("[\\s\u00a0]+", " "))
                    .toList();
        }
    }

    Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.list(folder)) {
            for (Path path : paths.toList()) {
                files.put(
                        path.getFileName().toString(),
                        Files.isDirectory(path) ? "" : HexFormat.of().formatHex(Files.readAllBytes(path)));
            }
        }
        return files;
    }
}
