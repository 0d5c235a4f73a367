package io.drover.format.output;

import io.drover.contract.GtspProblem;
import io.drover.contract.Solution;
import io.drover.contract.SolveRequest;
import io.drover.contract.SolveResult;
import io.drover.contract.TourSolution;
import io.drover.format.CurvePoint;
import io.drover.format.FormatException;
import io.drover.format.ResultJson;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The files that a result can become. Each constant's name is its extension. */
public enum OutputFormat {
    TOUR,
    JSON,
    CSV,
    GEOJSON,
    SVG;

    /** The format that a file's extension names, or a {@link FormatException}. */
    public static OutputFormat of(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT);
        for (OutputFormat format : values()) {
            if (name.endsWith("." + format.name())) {
                return format;
            }
        }
        throw new FormatException(
                "cannot write " + file + ": expected a name that ends in .tour, .json, .csv, .geojson or .svg");
    }

    /** Whether it draws the way between stops, and so is better for a graph's route. */
    public boolean drawsRoute() {
        return this == GEOJSON || this == SVG;
    }

    /** Why no result of this request could be written in this format; empty if one can. */
    public Optional<String> objection(SolveRequest request) {
        Optional<GtspProblem> routing = request.getGtsp();
        if (this == JSON) {
            return Optional.empty();
        }
        if (routing.isEmpty() && request.getAssignment().isEmpty()) {
            return Optional.of("the request itself holds no problem; use .json");
        }
        if (this == CSV || this == SVG) {
            return Optional.empty();
        }
        if (routing.isEmpty()) {
            return Optional.of("an assignment has no tour; use .json or .csv");
        }
        return this == TOUR ? TourFile.objection(routing.get()) : GeoJson.objection(routing.get());
    }

    /** Writes a result of a request to which there is no {@link #objection}. Only JSON can do without a solution. */
    public void write(SolveRequest request, SolveResult result, List<CurvePoint> curve, Writer out) throws IOException {
        switch (this) {
            case JSON -> out.append(ResultJson.line(result)).append('\n');
            case TOUR -> TourFile.write(request.getGtsp().orElseThrow(), result, tour(result), out);
            case GEOJSON -> GeoJson.write(request.getGtsp().orElseThrow(), result, tour(result), out);
            case CSV -> SolutionTable.write(request, result.getSolution().orElseThrow(), out);
            case SVG -> out.append(Plot.draw(request, result, curve));
        }
    }

    private static TourSolution tour(SolveResult result) {
        return result.getSolution().flatMap(Solution::getTour).orElseThrow();
    }
}
