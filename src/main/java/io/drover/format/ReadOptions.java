package io.drover.format;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a file cannot say of itself.
 *
 * @param encoding of a file with no byte-order mark; null for UTF-8
 * @param decimalMark of tables; null to go by their numbers
 * @param columns the header of each column that has none of its usual names
 * @param dimensions the columns of a table of tuples that hold items; empty for all but the cost
 * @param exactNames whether names that differ in letter case alone are different
 * @param site the files that go with a table of stops
 * @param notes hears of each reading that was chosen and that the user should know of
 */
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable DecimalMark decimalMark,
        Map<Column, String> columns,
        List<String> dimensions,
        boolean exactNames,
        Site site,
        Consumer<String> notes) {
    public static final ReadOptions DEFAULT = new ReadOptions(
            null, null, Map.of(), List.of(), false, new Site(null, null, null, null, List.of()), note -> {});

    /** The sign before a number's fraction. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /**
     * The tables that describe a warehouse or a town, and outlive any one list of stops.
     *
     * @param twoWay whether an edge is two-way where its row does not say; null to go by the file
     * @param ends locations to keep as vertices although no stop names them: a route's start and end
     */
    public record Site(
            @Nullable Path locations,
            @Nullable Path edges,
            @Nullable Path matrix,
            @Nullable Boolean twoWay,
            List<String> ends) {
        boolean given() {
            return locations != null || edges != null || matrix != null;
        }
    }

    void note(String message) {
        notes.accept(Printable.of(message));
    }
}
