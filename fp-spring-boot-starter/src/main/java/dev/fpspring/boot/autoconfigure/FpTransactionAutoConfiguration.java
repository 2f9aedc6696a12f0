package dev.fpspring.boot.autoconfigure;

import org.springframework.boot.autoconfigure.AutoConfiguration;

@AutoConfiguration
public final class FpTransactionAutoConfiguration {}
