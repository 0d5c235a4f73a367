package io.drover.format.output;

import com.fasterxml.jackson.core.JsonGenerator;
import io.drover.contract.GtspProblem;
import io.drover.contract.Json;
import io.drover.contract.SolveResult;
import io.drover.contract.TourSolution;
import io.drover.contract.TourStop;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** Writes a tour as an RFC 7946 feature collection: its line, then a point per stop. */
final class GeoJson {
    private final JsonGenerator out;
    private final Positions positions;

    private GeoJson(JsonGenerator out, Positions positions) {
        this.out = out;
        this.positions = positions;
    }

    static Optional<String> objection(GtspProblem problem) {
        Positions positions = Positions.of(problem);
        return positions.geographic() && positions.covers(problem)
                ? Optional.empty()
                : Optional.of("GeoJSON needs the latitude and longitude of every stop; give lat and lon columns,"
                        + " or use .csv or --plot");
    }

    static void write(GtspProblem problem, SolveResult result, TourSolution tour, Writer text) throws IOException {
        try (JsonGenerator out = Json.generator(text)) {
            GeoJson writer = new GeoJson(out, Positions.of(problem));
            out.writeStartObject();
            out.writeStringField("type", "FeatureCollection");
            out.writeArrayFieldStart("features");
            writer.line(result, writer.positions.way(problem, tour));
            for (int index = 0; index < tour.getStops().size(); index++) {
                writer.stop(index + 1, tour.getStops().get(index));
            }
            out.writeEndArray();
            out.writeEndObject();
        }
        text.write('\n');
    }

    private void line(SolveResult result, List<Integer> way) throws IOException {
        if (way.size() < 2) {
            return;
        }
        startFeature("LineString");
        out.writeStartArray();
        for (int vertex : way) {
            position(vertex);
        }
        out.writeEndArray();
        startProperties();
        out.writeStringField("jobId", result.getJobId());
        out.writeStringField("status", result.getStatus().name());
        out.writeNumberField("cost", result.getCost().orElseThrow());
        endFeature();
    }

    private void stop(int number, TourStop stop) throws IOException {
        startFeature("Point");
        position(stop.getVertex());
        startProperties();
        out.writeNumberField("stop", number);
        out.writeNumberField("vertex", stop.getVertex());
        out.writeStringField("location", stop.getLabel().orElse(null));
        out.writeArrayFieldStart("items");
        for (String item : SolutionTable.items(stop)) {
            out.writeString(item);
        }
        out.writeEndArray();
        out.writeNumberField("legCost", stop.getLegCost());
        endFeature();
    }

    private void position(int vertex) throws IOException {
        out.writeArray(new double[] {positions.east(vertex), positions.north(vertex)}, 0, 2);
    }

    private void startFeature(String geometry) throws IOException {
        out.writeStartObject();
        out.writeStringField("type", "Feature");
        out.writeObjectFieldStart("geometry");
        out.writeStringField("type", geometry);
        out.writeFieldName("coordinates");
    }

    private void startProperties() throws IOException {
        out.writeEndObject();
        out.writeObjectFieldStart("properties");
    }

    private void endFeature() throws IOException {
        out.writeEndObject();
        out.writeEndObject();
    }
}
