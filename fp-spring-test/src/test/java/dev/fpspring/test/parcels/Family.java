package dev.fpspring.test.parcels;

import dev.fpspring.optics.Optics;
import java.util.List;

@Optics
record Family<T>(String surname, List<Member<T>> members) {}
