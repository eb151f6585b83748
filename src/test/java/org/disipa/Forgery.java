package org.disipa;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdfwriter.ContentStreamWriter;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.disipa.dossier.PdfFile;
import org.disipa.units.Bytes;

/** A report open for editing, by the means that any PDF library gives. */
public final class Forgery {
    private final PDDocument pdf;
    private final Map<String, PDComplexFileSpecification> files;

    /** Something done to a report. */
    public interface Edit {
        void apply(Forgery forgery) throws IOException;
    }

    private Forgery(PDDocument pdf) throws IOException {
        this.pdf = pdf;
        this.files = new HashMap<>(
                pdf.getDocumentCatalog().getNames().getEmbeddedFiles().getNames());
    }

    /** Saved with object streams, which the original does not have. */
    public static Path of(Path report, Path copy, Edit edit) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(report))) {
            Forgery forgery = new Forgery(pdf);
            edit.apply(forgery);
            pdf.getDocumentCatalog().getNames().getEmbeddedFiles().setNames(forgery.files);
            pdf.save(copy.toFile());
        }
        return copy;
    }

    public PDDocument pdf() {
        return pdf;
    }

    public String text(String attachment) throws IOException {
        return new String(files.get(attachment).getEmbeddedFile().toByteArray(), StandardCharsets.UTF_8);
    }

    public Forgery attach(String name, String text) throws IOException {
        return attach(name, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    public Forgery attach(String name, InputStream content) throws IOException {
        PDComplexFileSpecification file = new PDComplexFileSpecification();
        file.setFile(name);
        file.setEmbeddedFile(new PDEmbeddedFile(pdf, content, COSName.FLATE_DECODE));
        files.put(name, file);
        return this;
    }

    public Forgery detach(String name) {
        files.remove(name);
        return this;
    }

    public Forgery edit(String attachment, String... pairs) throws IOException {
        return attach(attachment, Projects.edit(text(attachment), pairs));
    }

    public Forgery editJson(String attachment, Consumer<ObjectNode> change) throws IOException {
        ObjectNode tree = (ObjectNode) new ObjectMapper().readTree(text(attachment));
        change.accept(tree);
        return attach(attachment, tree.toString());
    }

    /** Changes the first piece of text on a page, counted from 0, that is exactly this. */
    public Forgery retype(int page, String from, String to) throws IOException {
        PDPage sheet = pdf.getPage(page);
        List<Object> tokens = new PDFStreamParser(sheet).parse();
        PDFont font = null;
        boolean done = false;
        for (int i = 0; i < tokens.size() && !done; i++) {
            if (tokens.get(i) instanceof COSName name && name.getName().startsWith("F")) {
                font = sheet.getResources().getFont(name);
            } else if (tokens.get(i) instanceof COSString shown
                    && Arrays.equals(shown.getBytes(), glyphs(from, font))) {
                tokens.set(i, new COSString(glyphs(to, font)));
                done = true;
            }
        }
        assertThat(done).as("%s on page %d", from, page + 1).isTrue();
        PDStream content = new PDStream(pdf);
        try (OutputStream out = content.createOutputStream(COSName.FLATE_DECODE)) {
            new ContentStreamWriter(out).writeTokens(tokens);
        }
        sheet.setContents(content);
        return this;
    }

    /** Writes a manifest that fits the report as it now is, as a careful forger would. */
    public Forgery reseal() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        pdf.save(bytes);
        PdfFile.Seals seals =
                PdfFile.of(Bytes.of(bytes.toByteArray()), "forged").seals();
        ObjectNode manifest = (ObjectNode) new ObjectMapper().readTree(text("manifest.json"));
        for (JsonNode file : manifest.get("files")) {
            ((ObjectNode) file)
                    .put(
                            "sha256",
                            Bytes.of(text(file.get("attachment").asText())).sha256());
        }
        manifest.put("results", Bytes.of(text("results.json")).sha256()).put("fonts", seals.fonts());
        seals.pages().forEach(manifest.putArray("pages")::add);
        return attach("manifest.json", manifest.toString());
    }

    /** In DejaVu Sans, the glyphs of ASCII run in order from the blank, which is the fourth. */
    private static byte[] glyphs(String text, PDFont font) {
        assertThat(font.getName()).contains("DejaVuSans");
        ByteBuffer glyphs = ByteBuffer.allocate(2 * text.length());
        text.chars().forEach(each -> glyphs.putChar((char) (each - ' ' + 3)));
        return glyphs.array();
    }
}
