package dev.fpspring.stream;

/** Ends user code whose consumer has ended. It is an error, so that neither {@code catch (Exception e)} nor a retry stops it. */
@SuppressWarnings("serial")
final class Stop extends Error {
    Stop() {
        super("The stream's consumer has ended. Do not catch this.", null, true, false);
    }
}
