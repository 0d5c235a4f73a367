package io.drover.search;

/** An algorithm, or an option of it, cannot be had as it was asked for. */
public final class ChoiceException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** What is wrong. */
    public enum Kind {
        /** There is no such algorithm or option, or the algorithm does not take this kind of problem. */
        UNSUPPORTED,
        /** The option does not take the value. */
        OUT_OF_RANGE,
        /** The option does not go with the others. */
        CONFLICT,
        /** The problem is beyond the algorithm's limits. */
        TOO_LARGE
    }

    private final Kind kind;
    private final String field;
    private final String value;
    private final String fault;
    private final String remedy;

    public ChoiceException(Kind kind, String field, String value, String fault, String remedy) {
        super(field + " is '" + value + "'. " + fault + " " + remedy);
        this.kind = kind;
        this.field = field;
        this.value = value;
        this.fault = fault;
        this.remedy = remedy;
    }

    public Kind kind() {
        return kind;
    }

    /** {@code algorithm}, or {@code options.} and an option's name. */
    public String field() {
        return field;
    }

    public String value() {
        return value;
    }

    public String fault() {
        return fault;
    }

    public String remedy() {
        return remedy;
    }
}
