package dev.fpspring.sample.order;

import dev.fpspring.sample.product.HasProducts;
import dev.fpspring.sample.product.ProductRepository;

/** All that ordering needs. Its components come from the application's beans. */
record Shop(ProductRepository products, OrderRepository orders) implements HasProducts, HasOrders {}
