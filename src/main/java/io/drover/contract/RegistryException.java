package io.drover.contract;

/** The schema registry is away, or refuses this client. The message is not at fault, so try again later. */
public final class RegistryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RegistryException(String message) {
        super(message);
    }

    RegistryException(String message, Throwable cause) {
        super(message, cause);
    }
}
