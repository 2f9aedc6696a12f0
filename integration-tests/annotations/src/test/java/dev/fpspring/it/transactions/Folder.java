package dev.fpspring.it.transactions;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;

@Entity
public class Folder {

    @Id
    private String name;

    @OneToMany(mappedBy = "folder")
    private List<Note> notes = new ArrayList<>();

    protected Folder() {}

    String name() {
        return name;
    }

    List<Note> notes() {
        return notes;
    }
}
