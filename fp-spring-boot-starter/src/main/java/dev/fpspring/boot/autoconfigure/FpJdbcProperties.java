package dev.fpspring.boot.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How a cancellation reaches a statement.
 *
 * @param proxyDataSources Whether data source beans get a proxy, through which a cancellation stops statements of JPA and those outside a transaction.
 */
@ConfigurationProperties("fp.jdbc")
record FpJdbcProperties(@DefaultValue("true") boolean proxyDataSources) {}
