package dev.fpspring.manual.guide;

record Theatre(Seats seats) {}
