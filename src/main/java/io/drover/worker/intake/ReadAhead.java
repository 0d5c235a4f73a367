package io.drover.worker.intake;

/**
 * Paces a stream, one record at a time, so that the unsettled records stay within a count and a size. Reading ahead of
 * the slots lets a worker answer bad, cancelled and overdue requests without their waiting for a long job.
 */
final class ReadAhead {
    private final int mostRecords;
    private final long mostBytes;
    private final Runnable askForOne;

    private int records;
    private long bytes;
    private boolean asked;
    private boolean stopped;

    ReadAhead(int mostRecords, long mostBytes, Runnable askForOne) {
        this.mostRecords = mostRecords;
        this.mostBytes = mostBytes;
        this.askForOne = askForOne;
    }

    /** Counts a record that was asked for, and says whether it is still wanted. */
    synchronized boolean arrived(int size) {
        asked = false;
        records++;
        bytes += size;
        askIfRoom();
        return !stopped;
    }

    synchronized void settled(int size) {
        records--;
        bytes -= size;
        askIfRoom();
    }

    synchronized void askIfRoom() {
        if (!asked && !stopped && records < mostRecords && bytes < mostBytes) {
            asked = true;
            askForOne.run();
        }
    }

    synchronized void stop() {
        stopped = true;
    }
}
