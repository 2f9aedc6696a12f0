package dev.fpspring.it.transactions;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

@Entity
public class Note {

    @Id
    private String text;

    @ManyToOne(fetch = FetchType.LAZY)
    private Folder folder;

    protected Note() {}

    Note(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }

    Folder folder() {
        return folder;
    }
}
