package io.drover.format;

import io.drover.contract.DecodingException;
import io.drover.contract.Json;
import io.drover.contract.SolveRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Reads a problem in any of Drover's formats. Whatever is wrong with a file is a {@link FormatException}. */
public final class RequestFiles {
    private RequestFiles() {}

    /** The job is named after the file, and has the schema's default settings, unless the file says otherwise. */
    public static SolveRequest read(Path file) {
        return Text.read(file, null, text -> request(text, jobId(file)));
    }

    /** Reads a stream, which it leaves open. The name stands for it in messages, and is the job's id. */
    public static SolveRequest read(String name, InputStream bytes) {
        return Text.read(name, bytes, null, text -> request(text, name));
    }

    private static SolveRequest request(Text text, String jobId) throws IOException {
        SolveRequest.Builder request = SolveRequest.newBuilder().setJobId(jobId);
        return switch (Syntax.of(text)) {
            case TSPLIB -> request.setGtsp(TsplibReader.read(text)).build();
            case SETS_AND_MATRIX -> request.setGtsp(SetMatrixReader.read(text)).build();
            case NUMBERS -> request.setAssignment(WeightsReader.read(text)).build();
            case JSON -> json(text, jobId);
            case TABLE -> throw text.fault(1, "expected TSPLIB keywords, assignment weights or JSON");
        };
    }

    private static SolveRequest json(Text text, String jobId) throws IOException {
        try {
            return Json.readRequest(text.reader(), jobId);
        } catch (DecodingException e) {
            throw new FormatException(text.name() + ", " + e.getMessage(), e);
        }
    }

    private static String jobId(Path file) {
        String name = String.valueOf(file.getFileName());
        return Printable.of(name.replaceFirst("(?i)(?<=.)(\\.[a-z]+)?(\\.gz)?$", ""));
    }
}
