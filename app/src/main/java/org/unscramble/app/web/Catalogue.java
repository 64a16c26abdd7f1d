package org.unscramble.app.web;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.unscramble.search.Advice;
import org.unscramble.search.heuristics.TableCache;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.SearchRequest;
import org.unscramble.search.solver.SolverPool;

/** The server's models by name. Each is read when it is first needed. */
public final class Catalogue {
    private static final Advice ADVICE = remedy -> switch (remedy) {
        case MORE_NODES, WIDER_BEAM -> "try a higher effort";
        case MORE_TIME -> "that is the server's limit";
        case MORE_MEMORY -> "the server needs a larger heap";
        default -> "";
    };

    /** The server's fault, and not the request's. */
    static final class UnreadableModelException extends RuntimeException {
        UnreadableModelException(String puzzle, IOException cause) {
            super(
                    "the server cannot read its model for " + puzzle + "; 'unscramble model info' on its file says why",
                    cause);
        }
    }

    private final Map<String, Path> files;
    private final Map<String, SolverPool> loaded = new ConcurrentHashMap<>();
    private final List<String> own = new ArrayList<>();
    private final SearchRequest search;
    private final TableCache tables;

    /** A request may name another effort than {@code search}. */
    public Catalogue(Map<String, Path> files, SearchRequest search, TableCache tables) {
        this.files = files;
        this.search = search;
        this.tables = tables;
    }

    /** Before the server starts. The user's models come first in the list, each under a name that is not taken. */
    public void add(String name, Model model) {
        String free = Stream.iterate(name, taken -> "my-" + taken)
                .filter(tried -> !names().contains(tried))
                .findFirst()
                .orElseThrow();
        own.add(free);
        loaded.put(free, new SolverPool(model, search, ADVICE, tables));
    }

    List<String> names() {
        return Stream.concat(own.stream(), files.keySet().stream()).toList();
    }

    String usualEffort() {
        return search.effort();
    }

    SolverPool solver(Fields request) {
        return loaded.computeIfAbsent(request.choice("puzzle", names(), Optional.empty()), name -> {
            try (InputStream in =
                    new BufferedInputStream(Files.newInputStream(Objects.requireNonNull(files.get(name))))) {
                return new SolverPool(Model.read(in), search, ADVICE, tables);
            } catch (IOException e) {
                throw new UnreadableModelException(name, e);
            }
        });
    }
}
