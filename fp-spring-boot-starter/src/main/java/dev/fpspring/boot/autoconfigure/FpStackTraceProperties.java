package dev.fpspring.boot.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * What a failure shows.
 *
 * @param places Whether the stack trace of a failure shows the operators that it passed, and that of a timeout where its thread was.
 */
@ConfigurationProperties("fp.stack-traces")
record FpStackTraceProperties(@DefaultValue("true") boolean places) {}
