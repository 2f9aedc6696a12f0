insert into products (sku, name, price, stock) values
    ('KETTLE', 'Gooseneck kettle', 59.00, 10),
    ('MUG', 'Stoneware mug', 12.50, 100),
    ('TEA', 'Sencha, 100 g', 8.90, 500);
