package dev.fpspring.test.parcels;

import dev.fpspring.optics.Optics;
import java.util.List;

@Optics
record Entry(String sendId, List<Box> boxes) {}
