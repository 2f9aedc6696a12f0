package dev.fpspring.sample.order;

/** The capability to read and write orders. */
interface HasOrders {

    OrderRepository orders();
}
