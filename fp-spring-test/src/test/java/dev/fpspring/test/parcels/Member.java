package dev.fpspring.test.parcels;

import dev.fpspring.optics.Optics;

@Optics
record Member<T>(String name, T value) {}
