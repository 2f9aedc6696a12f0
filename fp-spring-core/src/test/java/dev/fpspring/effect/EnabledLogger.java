package dev.fpspring.effect;

import ch.qos.logback.classic.LoggerContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A logger that is on, so that the MDC is used, and that writes nowhere. */
final class EnabledLogger {

    static final Logger INSTANCE = create();

    private EnabledLogger() {}

    private static Logger create() {
        var logger = ((LoggerContext) LoggerFactory.getILoggerFactory()).getLogger("nowhere");
        logger.setLevel(ch.qos.logback.classic.Level.INFO);
        logger.setAdditive(false);
        return logger;
    }
}
