package io.drover.contract;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;

/** The schemas that single-object records may have been written with, by fingerprint. */
public final class KnownSchemas {
    static final List<Schema> CURRENT = List.of(
            SolveRequest.getClassSchema(),
            SolveProgress.getClassSchema(),
            SolveResult.getClassSchema(),
            JobCommand.getClassSchema(),
            LedgerEntry.getClassSchema());

    private final Map<Long, Schema> byFingerprint = new HashMap<>();

    private KnownSchemas(List<Schema> schemas) {
        for (Schema schema : schemas) {
            byFingerprint.putIfAbsent(SchemaNormalization.parsingFingerprint64(schema), schema);
        }
    }

    /** The current schemas and every released one. */
    public static KnownSchemas builtIn() {
        List<Schema> schemas = new ArrayList<>(CURRENT);
        CURRENT.forEach(current -> schemas.addAll(released(current)));
        return new KnownSchemas(schemas);
    }

    /** These and the {@code .avsc} files of a folder, such as those of a later version. */
    public KnownSchemas and(Path folder) {
        List<Schema> schemas = new ArrayList<>(byFingerprint.values());
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.avsc")) {
            for (Path file : files) {
                schemas.add(new Schema.Parser().parse(file.toFile()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the schemas in " + folder, e);
        }
        return new KnownSchemas(schemas);
    }

    Optional<Schema> find(long fingerprint) {
        return Optional.ofNullable(byFingerprint.get(fingerprint));
    }

    /** A message's released schemas, oldest first. */
    static List<Schema> released(Schema current) {
        List<Schema> versions = new ArrayList<>();
        while (true) {
            Optional<String> text = resource("released/" + current.getName() + "." + (versions.size() + 1));
            if (text.isEmpty()) {
                return versions;
            }
            versions.add(new Schema.Parser().parse(text.get()));
        }
    }

    /** The schema as its file has it. The generated classes add Java's own properties, which a registry would keep. */
    static String published(Schema current) {
        return resource(current.getName()).orElseThrow();
    }

    private static Optional<String> resource(String name) {
        try (InputStream in = KnownSchemas.class.getResourceAsStream("/schemas/" + name + ".avsc")) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
