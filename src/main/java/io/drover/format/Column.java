package io.drover.format;

import java.util.List;
import java.util.Locale;

/** What a table's column can mean, and the headers that say so, the most telling first. */
public enum Column {
    ITEM("item itemid sku cluster product article"),
    LOCATION("location locationid bin node vertex stop name id"),
    X("x"),
    Y("y"),
    Z("z"),
    LAT("lat latitude"),
    LON("lon longitude lng long"),
    FROM("from source origin"),
    TO("to target destination"),
    COST("cost weight score length distance time duration metres meters seconds minutes"),
    ONEWAY("oneway directed"),
    TWOWAY("twoway bidirectional");

    private final String headers;

    Column(String headers) {
        this.headers = headers;
    }

    List<String> headers() {
        return List.of(headers.split(" "));
    }

    /** Whether two tables of one job may both have it, under different headers. */
    boolean shared() {
        return List.of(LOCATION, X, Y, Z, LAT, LON).contains(this);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
