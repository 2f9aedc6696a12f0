package dev.fpspring.test.parcels;

import dev.fpspring.optics.Optics;
import java.util.List;

@Optics
record Box(List<BoxEntry> entries) {}
