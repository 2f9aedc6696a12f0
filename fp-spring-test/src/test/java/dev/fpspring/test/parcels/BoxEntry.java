package dev.fpspring.test.parcels;

import dev.fpspring.optics.Optics;

@Optics
record BoxEntry(boolean flag) {}
