package io.drover.worker.handling;

/** Unwinds the handling of a delivery that is no longer this worker's to answer. */
final class WithdrawnException extends RuntimeException {
    private static final long serialVersionUID = 1;

    WithdrawnException() {
        super("The delivery was withdrawn.", null, false, false);
    }
}
