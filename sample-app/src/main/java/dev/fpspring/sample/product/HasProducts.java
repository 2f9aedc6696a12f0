package dev.fpspring.sample.product;

/** The capability to read products and move stock. */
public interface HasProducts {

    ProductRepository products();
}
