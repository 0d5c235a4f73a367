package io.drover.contract;

/**
 * The names of a deployment's topics.
 *
 * @param requests the one topic that a pool of workers may have to itself
 */
public record Topics(String prefix, String requests) {
    public static final String DEFAULT_PREFIX = "drover.";

    /** The largest record, after compression, that topics and clients are set for. */
    public static final int MAX_RECORD_BYTES = 16 << 20;

    public static Topics withPrefix(String prefix) {
        return new Topics(prefix, prefix + "requests");
    }

    public Topics withRequests(String topic) {
        return new Topics(prefix, topic);
    }

    public String progress() {
        return prefix + "progress";
    }

    public String results() {
        return prefix + "results";
    }

    public String control() {
        return prefix + "control";
    }

    public String deadLetter() {
        return prefix + "dead-letter";
    }

    public String ledger() {
        return prefix + "ledger";
    }
}
