package dev.fpspring.it.threads;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;

@Entity
@FilterDef(name = "north")
@Filter(name = "north", condition = "tenant = 'north'")
@FilterDef(name = "sent", autoEnabled = true)
@Filter(name = "sent", condition = "id > 0")
public class Letter {
    @Id
    long id;

    String tenant;
}
